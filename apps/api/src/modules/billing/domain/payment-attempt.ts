import {
  byUpdateOrSighting,
  link,
  objectOf,
  reader,
  text,
  textOf,
  time,
  timesOf,
  whole,
} from "#shared/domain/clerk-json.ts";
import type { RecordKind } from "#shared/domain/mirror-reading.ts";
import { BLANK_TIMES, type ClerkTimes, type Identified } from "#shared/domain/records.ts";
import { NO_PAYER, PAYER_PARENTS, type Payer, readPayer } from "./payer.ts";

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

// Its items are not merged: they are those that it charged for, and say nothing of what came of that.
export const PAYMENT_ATTEMPT: RecordKind<PaymentAttemptProfile> = {
  name: "paymentAttempt",
  kind: "paymentAttempts",
  clerkEvents: { merges: ["paymentAttempt.created", "paymentAttempt.updated"], deletes: [] },
  parents: PAYER_PARENTS,
  blank: {
    ...NO_PAYER,
    statementId: null,
    status: null,
    chargeType: null,
    amount: null,
    currency: null,
    failedReason: null,
    paidAt: null,
    failedAt: null,
    ...BLANK_TIMES,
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
};
