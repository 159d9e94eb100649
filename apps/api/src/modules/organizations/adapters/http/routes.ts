import { IdParamsSchema, PageOf, PageQuerySchema } from "@rosterd/contracts/common";
import {
  ListOrganizationsQuerySchema,
  MembershipResponseSchema,
  OrganizationResponseSchema,
} from "@rosterd/contracts/organizations";
import type { FastifyRequest } from "fastify";
import { type Routes, signedInUser } from "#shared/adapters/http.ts";
import { strictFilters } from "#shared/adapters/lists.ts";
import type { Page } from "#shared/application/ports.ts";
import type { Metadata } from "#shared/domain/records.ts";
import type { OrganizationQueries } from "../../application/use-cases/read-organizations.ts";
import type { Membership } from "../../domain/membership.ts";

type Visible<T> = Omit<T, "privateMetadata"> & { privateMetadata?: Metadata };

function visibleTo<T extends { privateMetadata: Metadata }>(request: FastifyRequest, record: T): Visible<T> {
  return request.principal?.kind === "admin" ? record : { ...record, privateMetadata: undefined };
}

async function visiblePage(
  request: FastifyRequest,
  listing: Promise<Page<Membership>>,
): Promise<Page<Visible<Membership>>> {
  const page = await listing;
  return { ...page, items: page.items.map((membership) => visibleTo(request, membership)) };
}

const tags = ["Organizations"];
const memberOrAdmin = { member: ":id", orAdmin: true } as const;
const membershipList = { tags, querystring: PageQuerySchema, response: { 200: PageOf(MembershipResponseSchema) } };

export function organizationsRoutes(queries: OrganizationQueries): Routes {
  return async (app) => {
    app.get(
      "/v1/organizations",
      {
        config: { access: "admin" },
        preValidation: strictFilters,
        schema: {
          operationId: "listOrganizations",
          summary: "List or search organizations",
          tags,
          querystring: ListOrganizationsQuerySchema,
          response: { 200: PageOf(OrganizationResponseSchema) },
        },
      },
      (request) => queries.listOrganizations(request.query),
    );

    app.get(
      "/v1/organizations/:id",
      {
        config: { access: memberOrAdmin },
        schema: {
          operationId: "getOrganization",
          summary: "Get an organization",
          tags,
          params: IdParamsSchema,
          response: { 200: OrganizationResponseSchema },
        },
      },
      async (request) => visibleTo(request, await queries.getOrganization(request.params.id)),
    );

    app.get(
      "/v1/organizations/:id/memberships",
      {
        config: { access: memberOrAdmin },
        preValidation: strictFilters,
        schema: {
          operationId: "listMembers",
          summary: "List an organization's memberships",
          params: IdParamsSchema,
          ...membershipList,
        },
      },
      (request) => visiblePage(request, queries.listMembers(request.params.id, request.query)),
    );

    app.get(
      "/v1/users/:id/memberships",
      {
        config: { access: "admin" },
        preValidation: strictFilters,
        schema: {
          operationId: "listUserMemberships",
          summary: "List a user's memberships",
          params: IdParamsSchema,
          ...membershipList,
        },
      },
      (request) => queries.listMembershipsOfUser(request.params.id, request.query),
    );

    app.get(
      "/v1/me/memberships",
      {
        config: { access: "session", needsActiveMembership: true },
        preValidation: strictFilters,
        schema: {
          operationId: "listMyMemberships",
          summary: "List the signed-in user's memberships",
          ...membershipList,
        },
      },
      (request) =>
        visiblePage(
          request,
          queries.listMembershipsOfUser(signedInUser(request).identityProviderUserId, request.query),
        ),
    );
  };
}
