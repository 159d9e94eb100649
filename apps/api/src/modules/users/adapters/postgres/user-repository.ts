import { type Database, readPage } from "@rosterd/database";
import { typeidUnboxed } from "typeid-js";
import { COMMON_COLUMNS, createMirrorTable, indexed } from "#shared/adapters/mirror-table.ts";
import type { UserRepository } from "../../application/ports/user-repository.port.ts";
import { asPhoneNumber, type UserRow } from "../../domain/user.ts";

const SEARCHED = ["email", "first_name || coalesce(' ' || last_name, '')", "last_name", "username"];

export function createUserRepository(database: Database): UserRepository {
  const { store, select } = createMirrorTable<UserRow>(database, {
    key: "user",
    table: "users",
    clerkId: "identityProviderUserId",
    columns: {
      ...COMMON_COLUMNS,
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
      lastSignInAt: "timestamptz",
    },
  });

  return {
    ...store,
    newId: () => typeidUnboxed("usr"),
    findByAnyId: async (id) =>
      (await database.query<UserRow>(`${select} where id = $1 or identity_provider_user_id = $1`, [id]))[0],
    list: ({ email, q, externalId, username, phone, includeDeleted = false, ...page }) =>
      readPage<UserRow>(page, {
        list: "users",
        keyOf: (user) => user.id,
        fetch: (after, count) =>
          database.query(
            `${select}
             where ($1 or deleted_at is null)
               and ($2::text is null or ${indexed("email")} = lower($2))
               and ($3::text is null or ${SEARCHED.map((each) => `starts_with(${indexed(each)}, lower($3))`).join(" or ")})
               and ($4::text is null or id < $4)
               and ($6::text is null or external_id = $6) and ($7::text is null or phone = $7)
               and ($8::text is null or username is not null and ${indexed("username")} = lower($8))
             order by id desc limit $5`,
            [includeDeleted, email, q, after, count, externalId, phone && asPhoneNumber(phone), username],
          ),
      }),
  };
}
