import {
  EntitlementsResponseSchema,
  ListBillingQuerySchema,
  PaymentAttemptResponseSchema,
  PlanResponseSchema,
  SubscriptionItemResponseSchema,
  SubscriptionResponseSchema,
} from "@rosterd/contracts/billing";
import { IdParamsSchema, PageQuerySchema } from "@rosterd/contracts/common";
import { type Routes, signedInUser } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import type { Owners } from "#shared/application/owners.ts";
import type { Entitlements, Holdings, Payers } from "#shared/domain/entitlements.ts";
import type { BillingRepositories } from "../../application/ports/repositories.port.ts";

const tags = ["Billing"];
const entitled = { tags, response: { 200: EntitlementsResponseSchema } };
const isNone = ({ plans }: Entitlements): boolean => plans.length === 0;

export function billingRoutes(
  { plans, subscriptions, items, payments, findHoldings }: BillingRepositories,
  owners: Owners,
  ensureFeatures: (payers: Payers) => Promise<unknown>,
): Routes {
  const holdingsOf = (payers: Payers): Promise<Holdings> => ensureFeatures(payers).then(() => findHoldings(payers));
  const ofUser = async (userId: string): Promise<Entitlements> => (await holdingsOf({ userId })).user;
  const ofOrganization = async (organizationId: string): Promise<Entitlements> =>
    (await holdingsOf({ organizationId })).organization;

  return async (app) => {
    addList(
      app,
      {
        url: "/v1/plans",
        operationId: "listPlans",
        summary: "List plans",
        tags,
        query: PageQuerySchema,
        item: PlanResponseSchema,
      },
      (page) => plans.list({}, page),
    );

    for (const [path, operationId, item, { list }] of [
      ["subscriptions", "listSubscriptions", SubscriptionResponseSchema, subscriptions],
      ["subscription-items", "listSubscriptionItems", SubscriptionItemResponseSchema, items],
      ["payment-attempts", "listPaymentAttempts", PaymentAttemptResponseSchema, payments],
    ] as const) {
      const summary = `List ${path.replace("-", " ")}`;
      addList(
        app,
        { url: `/v1/${path}`, operationId, summary, tags, query: ListBillingQuerySchema, item },
        ({ userId, organizationId, status, ...page }) =>
          list({ identityProviderUserId: userId, organizationId, status }, page),
      );
    }

    app.get(
      "/v1/users/:id/entitlements",
      {
        config: { access: "admin" },
        schema: {
          operationId: "getUserEntitlements",
          summary: "Get a user's own plans and features",
          params: IdParamsSchema,
          ...entitled,
        },
      },
      ({ params }) => owners.underUser(params.id, ofUser, isNone),
    );

    app.get(
      "/v1/organizations/:id/entitlements",
      {
        config: { access: { member: ":id", orAdmin: true } },
        schema: {
          operationId: "getOrganizationEntitlements",
          summary: "Get an organization's plans and features",
          params: IdParamsSchema,
          ...entitled,
        },
      },
      ({ params }) => owners.underOrganization(params.id, ofOrganization, isNone),
    );

    app.get(
      "/v1/me/entitlements",
      {
        config: { access: "session" },
        schema: {
          operationId: "getMyEntitlements",
          summary: "Get the signed-in user's own plans and features",
          ...entitled,
        },
      },
      (request) => ofUser(signedInUser(request).identityProviderUserId),
    );
  };
}
