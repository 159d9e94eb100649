import { eitherOf, idOf, list, objectOf, type Said, textOf } from "#shared/domain/clerk-json.ts";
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
}

/** Apart, since a snapshot may have one of Clerk's lists and lack another. */
export interface IdentityLists {
  oauthAccounts: Identity[];
  enterpriseAccounts: Identity[];
  wallets: Identity[];
}

export const allOf = (lists: IdentityLists): Identity[] => [
  ...lists.oauthAccounts,
  ...lists.enterpriseAccounts,
  ...lists.wallets,
];

export const asProvider = (name: string): string => name.replace(/^(from_)?oauth_/, "");

// Google's and Facebook's older shape has no `provider`, and names the id after them.
function providerOf({ provider, object, verification }: JsonObject): string {
  const named = idOf(provider) ?? /^(google|facebook|saml)_account$/.exec(String(object))?.[1];
  return asProvider(named ?? idOf(objectOf(verification).strategy) ?? "unknown");
}

function readEach(kind: Identity["kind"]): (entries: JsonObject[]) => Identity[] {
  return (entries) => {
    const identities: Identity[] = [];
    for (const entry of entries) {
      const provider = kind === "wallet" ? "web3" : providerOf(entry);
      const providerUserId =
        idOf(entry.provider_user_id) ?? idOf(entry[kind === "wallet" ? "web3_wallet" : `${provider}_id`]);
      const id = idOf(entry.external_account_id) ?? idOf(entry.id) ?? `${provider}:${providerUserId}`;
      // An attempt to link an account that was never completed leaves an entry with no id of the provider's.
      if ((!providerUserId && kind !== "enterprise") || identities.some((other) => other.id === id)) continue;
      const verified = entry.verification === undefined || objectOf(entry.verification).status === "verified";
      const [email, username] = [textOf(entry.email_address) || null, textOf(entry.username) || null];
      identities.push({ id, kind, provider, providerUserId, email, username, verified });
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
