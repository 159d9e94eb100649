import { isDeepStrictEqual } from "node:util";
import { type Database, readPage } from "@rosterd/database";
import { typeidUnboxed } from "typeid-js";
import { CLERK_COLUMNS, createMirrorTable, indexed } from "#shared/adapters/mirror-table.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import type { UserRepository } from "../../application/ports/user-repository.port.ts";
import { allOf, asProvider } from "../../domain/identities.ts";
import { asPhoneNumber, type User, type UserRow } from "../../domain/user.ts";
import { replaceIdentities } from "./identity-rows.ts";

const SEARCHED = ["email", "first_name || coalesce(' ' || last_name, '')", "last_name", "username"];

/** Its index holds only the start of a value. */
const exactly = (column: string, value: string): string =>
  `${column} = ${value} and left(${column}, 320) collate "C" = left(${value}, 320)`;

// Anyone can claim a wallet's address, so one that is not verified finds nobody.
const BY_IDENTITY = `
  select user_id from rosterd.identities
  where ($9::text is null or provider = $9) and ($10::text is null or provider_user_id collate "C" = $10) and (verified or kind <> 'wallet')`;

export function createUserRepository(database: Database): UserRepository {
  const { store, select } = createMirrorTable<UserRow, User & Mirrored>(database, {
    name: "user",
    table: "users",
    clerkId: "identityProviderUserId",
    columns: {
      ...CLERK_COLUMNS,
      identityProviderUserId: "text",
      email: "text",
      emailVerified: "boolean",
      emails: "text[]",
      phone: "text",
      username: "text",
      firstName: "text",
      lastName: "text",
      imageUrl: "text",
      externalId: "text",
      banned: "boolean",
      locked: "boolean",
      lockedUntil: "timestamptz",
      deprovisioned: "boolean",
      unsafeMetadata: "jsonb",
      locale: "text",
      twoFactorEnabled: "boolean",
      legalAcceptedAt: "timestamptz",
      lastSignInAt: "timestamptz",
      lastActiveAt: "timestamptz",
      oauthAccounts: "jsonb",
      enterpriseAccounts: "jsonb",
      wallets: "jsonb",
    },
    shown: {
      identities: "oauth_accounts || enterprise_accounts || wallets",
      oauthAccounts: null,
      enterpriseAccounts: null,
      wallets: null,
    },
  });

  return {
    ...store,
    newId: () => typeidUnboxed("usr"),
    saveIdentities(user, before) {
      const [now, then] = [allOf(user), before ? allOf(before) : []];
      if (now.length !== then.length || !isDeepStrictEqual(now, then))
        replaceIdentities({ user, hadAny: then.length > 0 });
    },
    findByAnyId: async (id) =>
      (await database.query<User>(`${select} where id = $1 or identity_provider_user_id = $1`, [id]))[0],
    list: ({ email, q, externalId, username, phone, provider, providerUserId, includeDeleted = false, ...page }) =>
      readPage<User>(page, {
        list: "users",
        keyOf: (user) => user.id,
        fetch: (after, count) =>
          database.query(
            `${select}
             where ($1 or deleted_at is null)
               and ($2::text is null or ${indexed("email")} = lower($2))
               and ($3::text is null or ${SEARCHED.map((each) => `starts_with(${indexed(each)}, lower($3))`).join(" or ")})
               and ($4::text is null or id < $4)
               and ($6::text is null or ${exactly("external_id", "$6")}) and ($7::text is null or ${exactly("phone", "$7")})
               and ($8::text is null or username is not null and ${indexed("username")} = lower($8))
               ${(provider ?? providerUserId) ? `and id in (${BY_IDENTITY})` : ""}
             order by id desc limit $5`,
            [
              includeDeleted,
              email,
              q,
              after,
              count,
              externalId,
              phone && asPhoneNumber(phone),
              username,
              ...((provider ?? providerUserId) ? [provider && asProvider(provider), providerUserId] : []),
            ],
          ),
      }),
  };
}
