import type { EndpointResponse } from "@rosterd/contracts/endpoints";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { AddEndpoint } from "../components/add-endpoint.tsx";
import { Badge, Card, Heading } from "../components/basics.tsx";
import { type Columns, List } from "../components/tables.tsx";

export function lagOf({ lagSeconds }: EndpointResponse): string {
  if (lagSeconds === 0) return "none";
  const [unit, seconds] = lagSeconds < 120 ? ["s", 1] : lagSeconds < 7200 ? ["min", 60] : ["h", 3600];
  return `${Math.ceil(lagSeconds / seconds)} ${unit}`;
}

const COLUMNS: Columns<EndpointResponse> = {
  URL: ({ id, url }) => <a href={`#/endpoints/${id}`}>{url}</a>,
  State: ({ status }) => <Badge status={status} />,
  Lag: lagOf,
  "Set aside": ({ setAside }) => setAside,
  "Last error": ({ lastError, status }) =>
    lastError && <span class={status === "active" ? "quiet" : "problem"}>{lastError}</span>,
};

export function Endpoints(): VNode {
  const [lastAdded, setLastAdded] = useState<string>();
  return (
    <>
      <Heading title="Endpoints" />
      <Card>
        <List
          key={lastAdded}
          path="/v1/endpoints"
          columns={COLUMNS}
          empty="There are no endpoints yet. An endpoint is a URL to which Rosterd pushes each change, with a signature."
        />
      </Card>
      <AddEndpoint onAdded={setLastAdded} />
    </>
  );
}
