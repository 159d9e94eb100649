import { DELIVERY_STATUSES } from "@rosterd/contracts/constants";
import type { DeliveryResponse, ReplayResponse } from "@rosterd/contracts/deliveries";
import type { VNode } from "preact";
import { api, withQuery } from "../api.ts";
import { ActionButton, Badge, Card, Heading, Outcome, Time } from "../components/basics.tsx";
import { FilterForm } from "../components/filter-form.tsx";
import { Ref } from "../components/ref.tsx";
import { type Columns, List } from "../components/tables.tsx";
import { useAction } from "../hooks.ts";

export const DELIVERY_COLUMNS: Columns<DeliveryResponse> = {
  Received: ({ receivedAt }) => <Time at={receivedAt} />,
  Event: ({ id, type }) => <a href={`#/deliveries/${encodeURIComponent(id)}`}>{type || "(no type)"}</a>,
  Subject: ({ subjectId }) => <Ref id={subjectId} withId />,
  Status: ({ status }) => <Badge status={status} />,
};

export function Deliveries({ query }: { query: Record<string, string> }): VNode {
  const { status, type, subjectId } = query;
  const filter = { status, type, subjectId };
  const isFiltered = Boolean(status || type || subjectId);
  const path = withQuery("/v1/deliveries", filter);
  const action = useAction();

  async function replayAll(): Promise<string> {
    const counts = await api<ReplayResponse>("/v1/deliveries/replay", filter);
    return `Replayed ${counts.replayed}: ${DELIVERY_STATUSES.map((each) => `${counts[each]} ${each}`).join(", ")}.`;
  }

  return (
    <>
      <Heading title="Deliveries">
        {isFiltered && (
          <ActionButton action={action} work={replayAll}>
            Replay all that match
          </ActionButton>
        )}
      </Heading>
      <FilterForm page="/deliveries" submit="Filter">
        <label>
          Status
          <select name="status" key={status}>
            <option value="">any</option>
            {DELIVERY_STATUSES.map((each) => (
              <option key={each} selected={each === status}>
                {each}
              </option>
            ))}
          </select>
        </label>
        <label>
          Type
          <input name="type" defaultValue={type ?? ""} placeholder="user.created" />
        </label>
        <label>
          Subject
          <input name="subjectId" defaultValue={subjectId ?? ""} placeholder="user_…" />
        </label>
      </FilterForm>
      <Outcome of={action} />
      <Card>
        <List
          key={`${path} ${action.outcome?.text}`}
          path={path}
          columns={DELIVERY_COLUMNS}
          empty={isFiltered ? "No delivery matches." : "No deliveries yet."}
        />
      </Card>
    </>
  );
}
