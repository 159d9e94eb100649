import { isDeepStrictEqual } from "node:util";
import type { RowWrite } from "#mirror/domain/decision.ts";
import { eitherOf, list, type Said } from "#mirror/domain/read-snapshot.ts";
import { idOf, objectOf, textOf } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";

/** An account elsewhere that the user signs in with. */
export interface Identity {
  id: string;
  kind: "oauth" | "enterprise" | "wallet";
  /** Such as "github", "saml_okta" or "web3". */
  provider: string;
  /** A wallet's is its address. An enterprise account may have none. */
  providerUserId: string | null;
  email: string | null;
  username: string | null;
  verified: boolean;
  /** The enterprise connection that the account belongs to. Null for the other kinds. */
  enterpriseConnectionId: string | null;
}

/** A stored identity lacks that id where it has none, as all those from release 0.2.0 do. */
export type StoredIdentity = Omit<Identity, "enterpriseConnectionId"> & { enterpriseConnectionId?: string };

/** Apart, since a snapshot may have one of Clerk's lists and lack another. */
export interface IdentityLists {
  oauthAccounts: StoredIdentity[];
  enterpriseAccounts: StoredIdentity[];
  wallets: StoredIdentity[];
}

export interface IdentitiesOfUser {
  userId: string;
  identityProviderUserId: string;
  identities: StoredIdentity[];
  hadAny: boolean;
}

const allOf = (lists: IdentityLists): StoredIdentity[] =>
  lists.oauthAccounts.concat(lists.enterpriseAccounts, lists.wallets);

/** The table `identities` has a row for each entry of a user's lists, so that teams can join and search them. */
export function decideIdentities(
  before: IdentityLists | undefined,
  after: IdentityLists & { id: string; identityProviderUserId: string },
): RowWrite[] {
  const [old, all] = [before ? allOf(before) : [], allOf(after)];
  if (old.length === all.length && isDeepStrictEqual(old, all)) return [];
  const identities = all.filter(({ id }, index) => all.findLastIndex((other) => other.id === id) === index);
  const { id: userId, identityProviderUserId } = after;
  const row: IdentitiesOfUser = { userId, identityProviderUserId, identities, hadAny: old.length > 0 };
  return [{ table: "identities", row }];
}

export const asProvider = (name: string): string => name.replace(/^(from_)?oauth_/, "");

// Google's and Facebook's older shape has no `provider`, and names the id after them.
function providerOf({ provider, object, verification }: JsonObject): string {
  const named = idOf(provider) ?? /^(google|facebook|saml)_account$/.exec(String(object))?.[1];
  return asProvider(named ?? idOf(objectOf(verification).strategy) ?? "unknown");
}

function readEach(kind: Identity["kind"]): (entries: JsonObject[]) => StoredIdentity[] {
  return (entries) => {
    const identities: StoredIdentity[] = [];
    for (const entry of entries) {
      const provider = kind === "wallet" ? "web3" : providerOf(entry);
      const providerUserId =
        idOf(entry.provider_user_id) ?? idOf(entry[kind === "wallet" ? "web3_wallet" : `${provider}_id`]);
      const id = idOf(entry.external_account_id) ?? idOf(entry.id) ?? `${provider}:${providerUserId}`;
      // An attempt to link an account that was never completed leaves an entry with no id of the provider's.
      if ((!providerUserId && kind !== "enterprise") || identities.some((other) => other.id === id)) continue;
      const verified = entry.verification === undefined || objectOf(entry.verification).status === "verified";
      const [email, username] = [textOf(entry.email_address) || null, textOf(entry.username) || null];
      const identity: StoredIdentity = { id, kind, provider, providerUserId, email, username, verified };
      const connectionId =
        idOf(entry.enterprise_connection_id) ?? idOf(objectOf(entry.enterprise_connection ?? entry.saml_connection).id);
      if (connectionId) identity.enterpriseConnectionId = connectionId;
      identities.push(identity);
    }
    return identities;
  };
}

const [readOauth, readEnterprise, readWallets] = [readEach("oauth"), readEach("enterprise"), readEach("wallet")];

export function readIdentities(data: JsonObject): Said<IdentityLists> {
  const isOlder = Object(data.saml_accounts).length > 0 && !Object(data.enterprise_accounts).length;
  return {
    oauthAccounts: list(data.external_accounts, readOauth),
    enterpriseAccounts: list(
      isOlder ? data.saml_accounts : eitherOf(data.enterprise_accounts, data.saml_accounts),
      readEnterprise,
    ),
    wallets: list(data.web3_wallets, readWallets),
  };
}
