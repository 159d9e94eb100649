import { type Routes, signedInUser } from "__kit__";
import type { EntryRepository } from "../../application/ports/entry-repository.port.ts";
import type { AddEntry } from "../../application/use-cases/add-entry.ts";
import { AddEntryRequest, EntryPageResponse, EntryResponse, PageQuery } from "./schemas.ts";

interface Dependencies {
  addEntry: AddEntry;
  listEntries: EntryRepository["list"];
}

const tags = ["__Pascal__"];

export function __camel__Routes({ addEntry, listEntries }: Dependencies): Routes {
  return async (app) => {
    app.post(
      "/v1/__kebab__",
      {
        config: { access: "session" },
        schema: {
          operationId: "add__Pascal__Entry",
          summary: "Add an entry for the signed-in user",
          tags,
          body: AddEntryRequest,
          response: { 201: EntryResponse },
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
          querystring: PageQuery,
          response: { 200: EntryPageResponse },
        },
      },
      (request) => listEntries(signedInUser(request).userId, request.query),
    );
  };
}
