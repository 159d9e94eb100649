import { PageQuerySchema } from "@rosterd/contracts/common";
import {
  DomainResponseSchema,
  InvitationResponseSchema,
  ListInvitationsQuerySchema,
  ListWaitlistQuerySchema,
  WaitlistEntryResponseSchema,
} from "@rosterd/contracts/invitations";
import { digestOf } from "#mirror/domain/address.ts";
import type { Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import { isEmptyPage, type ReadUnder } from "#shared/application/owners.ts";
import type { InvitationRecords } from "../postgres/records.ts";

const tags = ["Invitations"];

export function invitationsRoutes(
  { invitations, domains, waitlist }: InvitationRecords,
  underOrganization: ReadUnder,
): Routes {
  return async (app) => {
    addList(
      app,
      {
        url: "/v1/organizations/:id/invitations",
        operationId: "listInvitations",
        summary: "List an organization's invitations",
        tags,
        query: ListInvitationsQuerySchema,
        item: InvitationResponseSchema,
      },
      ({ status, ...page }, id) =>
        underOrganization(id, (organizationId) => invitations.list({ organizationId, status }, page), isEmptyPage),
    );
    addList(
      app,
      {
        url: "/v1/organizations/:id/domains",
        operationId: "listDomains",
        summary: "List an organization's domains",
        tags,
        query: PageQuerySchema,
        item: DomainResponseSchema,
      },
      (page, id) => underOrganization(id, (organizationId) => domains.list({ organizationId }, page), isEmptyPage),
    );
    addList(
      app,
      {
        url: "/v1/waitlist-entries",
        operationId: "listWaitlistEntries",
        summary: "List the waitlist",
        tags,
        query: ListWaitlistQuerySchema,
        item: WaitlistEntryResponseSchema,
      },
      ({ status, email, ...page }) => waitlist.list({ status, addressDigest: email && digestOf(email) }, page),
    );
  };
}
