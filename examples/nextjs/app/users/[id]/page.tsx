import { and, eq, isNull } from "drizzle-orm";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { users } from "rosterd/drizzle";
import { db, getRosterd } from "@/lib/rosterd";

/** A public profile. Put your own sign-in check before anything that is not public. */
export default async function Profile({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params;
  // Opening Rosterd makes the tables, which a first visit may need before any delivery has come.
  await getRosterd();
  const [user] = await db
    .select({ firstName: users.firstName })
    .from(users)
    .where(and(eq(users.identityProviderUserId, id), isNull(users.deletedAt)));
  if (!user) notFound();
  return <h1>{user.firstName ?? "No name"}</h1>;
}
