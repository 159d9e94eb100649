/** A table as Prisma makes it: the id and "updatedAt" are required, and have no default. */
export const userTableSql = (name = "User") => `
  create table "${name}" (
    id text primary key, "clerkId" text not null unique, email text not null unique, name text, plan text,
    credits integer not null default 10, "updatedAt" timestamp(3) not null
  )`;

export const userLink = (name = "User", parts = {}) => ({
  table: `public.${name}`,
  kind: "users",
  key: "clerkId",
  columns: { email: { from: "email", ifNull: "{id}@users.invalid" }, name: "fullName", plan: "publicMetadata.plan" },
  onInsert: { id: "cuid", updatedAt: "now" },
  onUpdate: { updatedAt: "now" },
  onDelete: "delete",
  ...parts,
});
