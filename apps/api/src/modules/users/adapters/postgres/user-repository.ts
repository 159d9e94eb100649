import { type Database, readPage } from "@rosterd/database";
import { indexed } from "#mirror/adapters/columns.ts";
import { createRecords } from "#mirror/adapters/records.ts";
import type { UserRepository } from "../../application/ports/user-repository.port.ts";
import { asProvider } from "../../domain/identities.ts";
import { asPhoneNumber, type User } from "../../domain/user.ts";
import { USER } from "../../domain/user-kind.ts";

const SEARCHED = ["email", "first_name || coalesce(' ' || last_name, '')", "last_name", "username"];

/** Its index holds only the start of a value. */
const exactly = (column: string, value: string): string =>
  `${column} = ${value} and left(${column}, 320) collate "C" = left(${value}, 320)`;

// Anyone can claim a wallet's address, so one that is not verified finds nobody.
const BY_IDENTITY = `
  select user_id from rosterd.identities
  where ($9::text is null or provider = $9) and ($10::text is null or provider_user_id collate "C" = $10) and (verified or kind <> 'wallet')`;

const IDENTITIES = `(
  select coalesce(jsonb_agg('{"enterpriseConnectionId": null}' || identity), '[]')
  from jsonb_array_elements(oauth_accounts || enterprise_accounts || wallets) identity)`;

export function createUserRepository(database: Database): UserRepository {
  const { select, ...records } = createRecords<User>(database, USER, {
    shown: { identities: IDENTITIES, oauthAccounts: null, enterpriseAccounts: null, wallets: null },
  });

  return {
    ...records,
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
