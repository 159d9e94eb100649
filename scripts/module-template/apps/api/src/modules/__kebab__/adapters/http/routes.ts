import { Add__Pascal__EntryRequestSchema, __Pascal__EntryResponseSchema } from "@rosterd/contracts/__kebab__";
import { PageOf, PageQuerySchema } from "@rosterd/contracts/common";
import { type Routes, signedInUser } from "../../../../shared/adapters/http.ts";
import type { EntryRepository } from "../../application/ports/entry-repository.port.ts";
import type { AddEntry } from "../../application/use-cases/add-entry.ts";

const tags = ["__Pascal__"];

export function __camel__Routes({ addEntry, listEntries }: { addEntry: AddEntry; listEntries: EntryRepository["list"] }): Routes {
  return async (app) => {
    app.post(
      "/v1/__kebab__",
      {
        config: { access: "session" },
        schema: {
          operationId: "add__Pascal__Entry",
          summary: "Add an entry for the signed-in user",
          tags,
          body: Add__Pascal__EntryRequestSchema,
          response: { 201: __Pascal__EntryResponseSchema },
        },
      },
      async (request, reply) => {
        const entry = await addEntry({ userId: signedInUser(request).userId, title: request.body.title });
        return reply.code(201).send(entry);
      },
    );

    app.get(
      "/v1/__kebab__",
      {
        config: { access: "session" },
        schema: {
          operationId: "list__Pascal__Entries",
          summary: "List the signed-in user's entries, newest first",
          tags,
          querystring: PageQuerySchema,
          response: { 200: PageOf(__Pascal__EntryResponseSchema) },
        },
      },
      (request) => listEntries(signedInUser(request).userId, request.query),
    );
  };
}
