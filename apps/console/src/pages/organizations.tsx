import type { OrganizationResponse } from "@rosterd/contracts/organizations";
import type { VNode } from "preact";
import { withQuery } from "../api.ts";
import { Card, Heading, Time } from "../components/basics.tsx";
import { FilterForm } from "../components/filter-form.tsx";
import { Ref } from "../components/ref.tsx";
import { type Columns, List } from "../components/tables.tsx";

const COLUMNS: Columns<OrganizationResponse> = {
  Name: ({ id, name }) => (
    <a href={`#/organizations/${encodeURIComponent(id)}`}>
      <bdi>{name || id}</bdi>
    </a>
  ),
  Slug: ({ slug }) => slug,
  "Created by": ({ createdBy }) => <Ref id={createdBy} />,
  Created: ({ createdAt }) => <Time at={createdAt} />,
};

export function Organizations({ query: { q } }: { query: Record<string, string> }): VNode {
  const path = withQuery("/v1/organizations", { q });
  return (
    <>
      <Heading title="Organizations" />
      <FilterForm page="/organizations" submit="Search">
        <label>
          Search by the start of a name or slug, or by a whole id
          <input name="q" type="search" defaultValue={q ?? ""} />
        </label>
      </FilterForm>
      {q && /^org_\w+$/.test(q) && <a href={`#/organizations/${q}`}>Open the organization with this id</a>}
      <Card>
        <List
          key={path}
          path={path}
          columns={COLUMNS}
          empty={q ? "No name or slug starts with that." : "No organizations yet."}
          refreshMs={10_000}
        />
      </Card>
    </>
  );
}
