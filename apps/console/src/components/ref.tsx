import type { UserResponse } from "@rosterd/contracts/users";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { api } from "../api.ts";
import { Code } from "./basics.tsx";

const KEPT_MS = 10_000;
const names = new Map<string, Promise<string | null>>();

export function nameOf({ firstName, lastName, username, email, identityProviderUserId }: UserResponse): string {
  return [firstName, lastName].filter(Boolean).join(" ").trim() || username || email || identityProviderUserId;
}

function pageOf(id: string | null): string | undefined {
  const section = { user: "users", org: "organizations" }[/^(user|org)_/.exec(id ?? "")?.[1] ?? ""];
  return section && `/${section}/${encodeURIComponent(id ?? "")}`;
}

/** A page may name one record in twenty rows, and asks once. */
function nameAt(page: string): Promise<string | null> {
  let name = names.get(page);
  if (!name) {
    const asked = page.startsWith("/users/")
      ? api<UserResponse>(`/v1${page}?includeDeleted=true`).then(nameOf)
      : api<{ name: string | null }>(`/v1${page}`).then((organization) => organization.name);
    name = asked.catch(() => null);
    names.set(page, name);
    setTimeout(() => names.delete(page), KEPT_MS);
  }
  return name;
}

/** A user's or an organization's name, as a link. Any other id, and one with no name, stays as it is. */
export function Ref({ id, withId }: { id: string | null; withId?: boolean }): VNode {
  const page = pageOf(id);
  const [found, setFound] = useState<{ page: string; name: string | null }>();
  useEffect(() => void (page && nameAt(page).then((name) => setFound({ page, name }))), [page]);
  if (!page)
    return (
      <>
        <Code text={id} />{" "}
      </>
    );
  const name = found?.page === page && found.name !== id ? found.name : null;
  return (
    <>
      <a href={`#${page}`} title={id ?? undefined}>
        {name ? <bdi>{name}</bdi> : <Code text={id} />}
      </a>{" "}
      {name && withId && <code class="quiet">{id}</code>}
    </>
  );
}
