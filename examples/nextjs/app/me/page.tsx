import { auth } from "@clerk/nextjs/server";
import { eq } from "drizzle-orm";
import type { ReactNode } from "react";
import { getDb } from "@/lib/db";
import { rosterd } from "@/lib/rosterd";
import { user } from "@/lib/schema";

export default async function Me(): Promise<ReactNode> {
  const { userId } = await auth();
  if (!userId) return <h1>Not signed in</h1>;
  // A first visit can come before Clerk's webhook. Once this returns, the row in "User" exists.
  await rosterd.users.ensure(userId);
  const [me] = await getDb().select().from(user).where(eq(user.clerkId, userId));
  return <h1>{`${me.name ?? me.email} has ${me.credits} credits`}</h1>;
}
