import { eq } from "drizzle-orm";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getDb } from "@/lib/db";
import { user } from "@/lib/schema";

/** A public profile. It reads only the app's own table, which Rosterd keeps in step. */
export default async function Profile({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  const [found] = await getDb().select({ name: user.name }).from(user).where(eq(user.clerkId, id));
  if (!found) notFound();
  return <h1>{found.name ?? "No name"}</h1>;
}
