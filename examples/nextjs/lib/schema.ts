import { integer, pgTable, text, uuid } from "drizzle-orm/pg-core";

/** The app's own table. `email` and `name` follow Clerk, and Rosterd leaves `id` and `credits` alone. */
export const user = pgTable("User", {
  id: uuid().primaryKey().defaultRandom(),
  clerkId: text().notNull().unique(),
  email: text().notNull(),
  name: text(),
  credits: integer().notNull().default(0),
});
