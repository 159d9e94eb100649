import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { byUpdateOrSighting, link, reader, text, time, timesOf, whole } from "#mirror/domain/read-snapshot.ts";
import { objectOf, textOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import { PAYER_FIELDS, PAYER_PARENTS, type Payer, readPayer } from "./payer.ts";

export interface PaymentAttemptProfile extends Payer, ClerkTimes {
  statementId: string | null;
  status: string | null;
  chargeType: string | null;
  /** The grand total, in the currency's smallest unit. */
  amount: number | null;
  currency: string | null;
  /** The gateway's code. */
  failedReason: string | null;
  paidAt: string | null;
  failedAt: string | null;
}

export interface PaymentAttempt extends PaymentAttemptProfile, Identified {}

function reasonOf(reason: unknown): string | null | undefined {
  const { decline_code, code } = objectOf(reason);
  return textOf(decline_code) || textOf(code) || text(reason);
}

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"paymentAttempt", PaymentAttempt> {}
}

// Its items are not merged: they are those that it charged for, and say nothing of what came of that.
export const PAYMENT_ATTEMPT = defineKind<PaymentAttemptProfile>({
  name: "paymentAttempt",
  plural: "paymentAttempts",
  clerkEvents: { merges: ["paymentAttempt.created", "paymentAttempt.updated"], deletes: [] },
  parents: PAYER_PARENTS,
  fields: {
    ...PAYER_FIELDS,
    statementId: "text",
    status: "text",
    chargeType: "text",
    currency: "text",
    failedReason: "text",
    amount: "integer",
    paidAt: "time",
    failedAt: "time",
    ...TIME_FIELDS,
  },
  listing: {
    path: "/billing/statements",
    isUnordered: true,
    pathUnder: (id) => `/billing/statements/${encodeURIComponent(id)}/payment_attempts`,
  },
  read: reader((data) => {
    const total = objectOf(objectOf(data.totals).grand_total ?? data.amount);
    return {
      ...readPayer(data),
      statementId: link(data.statement_id),
      status: text(data.status),
      chargeType: text(data.charge_type),
      amount: whole(total.amount),
      currency: text(total.currency),
      failedReason: reasonOf(data.failed_reason),
      paidAt: time(data.paid_at),
      failedAt: time(data.failed_at),
      ...timesOf(data),
    };
  }, byUpdateOrSighting),
});
