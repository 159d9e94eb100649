import { createNextRosterd } from "rosterd/next";
import { welcome } from "./welcome";

export const rosterd = createNextRosterd({
  basePath: "/api/rosterd",
  modules: [welcome],
  links: [
    {
      table: "public.User",
      kind: "users",
      key: "clerkId",
      columns: { email: { from: "email", ifNull: "{id}@users.invalid" }, name: "fullName" },
      onDelete: "delete",
    },
  ],
});
