import type { UserResponse } from "@rosterd/contracts/users";
import type { VNode } from "preact";
import { withQuery } from "../api.ts";
import { Badge, Card, Code, Heading, Time } from "../components/basics.tsx";
import { FilterForm } from "../components/filter-form.tsx";
import { nameOf } from "../components/ref.tsx";
import { type Columns, List } from "../components/tables.tsx";

export function stateOf({ deletedAt, banned, deprovisioned, locked, lockedUntil }: UserResponse): string {
  if (deletedAt) return "deleted";
  if (banned || deprovisioned) return banned ? "banned" : "deprovisioned";
  return locked && !(lockedUntil && Date.parse(lockedUntil) <= Date.now()) ? "locked" : "active";
}

const COLUMNS: Columns<UserResponse> = {
  Name: (user) => (
    <a href={`#/users/${encodeURIComponent(user.identityProviderUserId)}`}>
      <bdi>{nameOf(user)}</bdi>
    </a>
  ),
  Email: ({ email }) => email,
  "Clerk id": ({ identityProviderUserId }) => <Code text={identityProviderUserId} />,
  Created: ({ createdAt }) => <Time at={createdAt} />,
  State: (user) => <Badge status={stateOf(user)} />,
};

export function Users({ query: { q } }: { query: Record<string, string> }): VNode {
  const path = withQuery("/v1/users", { q });
  return (
    <>
      <Heading title="Users" />
      <FilterForm page="/users" submit="Search">
        <label>
          Search by the start of an email, name or username, or by a whole id
          <input name="q" type="search" defaultValue={q ?? ""} />
        </label>
      </FilterForm>
      {q && /^(user|usr)_\w+$/.test(q) && <a href={`#/users/${q}`}>Open the user with this id</a>}
      <Card>
        <List
          key={path}
          path={path}
          columns={COLUMNS}
          empty={q ? "No email, name or username starts with that." : "No users yet."}
          refreshMs={10_000}
        />
      </Card>
    </>
  );
}
