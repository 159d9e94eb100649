import type { SyncRunResponse } from "@rosterd/contracts/sync";
import type { StatusResponse } from "@rosterd/contracts/system";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api } from "../api.ts";
import { ActionButton, Badge, Card, Heading, Outcome, Time } from "../components/basics.tsx";
import { Ref } from "../components/ref.tsx";
import { type Columns, List } from "../components/tables.tsx";
import { counted } from "../counted.ts";
import { useAction, useResource } from "../hooks.ts";

type Mode = SyncRunResponse["mode"];

const MODES: Record<Mode, string> = {
  check: "A check reports where the mirror differs from Clerk, and changes nothing.",
  backfill: "A backfill copies everything from Clerk, and deletes nothing.",
  repair: "A repair corrects the mirror, and deletes what Clerk confirms is gone.",
};

function Result({ run: { kinds, samples, skipped, error } }: { run: SyncRunResponse }): VNode {
  const all = Object.entries(kinds);
  const total = (what: "seen" | keyof typeof samples): number => all.reduce((sum, [, counts]) => sum + counts[what], 0);
  const drifts = (["missing", "outdated", "extra"] as const).filter((drift) => total(drift) > 0);
  return (
    <>
      Read {counted(total("seen"), "record")} from Clerk
      {drifts.map((drift) => (
        <details key={drift}>
          <summary>
            {total(drift).toLocaleString()} {drift}
          </summary>
          <p>
            {all
              .flatMap(([kind, counts]) => (counts[drift] > 0 ? `${kind}: ${counts[drift].toLocaleString()}` : []))
              .join(", ")}
          </p>
          {samples[drift].map((id) => (
            <Ref key={id} id={id} />
          ))}
        </details>
      ))}
      {skipped.length > 0 && (
        <details class="quiet">
          <summary>Left out {skipped.map(({ kind }) => kind).join(", ")}</summary>
          {skipped.map(({ kind, reason }) => (
            <p key={kind}>
              {kind}: {reason}.
            </p>
          ))}
        </details>
      )}
      {error && <p class="problem">{error}.</p>}
    </>
  );
}

const COLUMNS: Columns<SyncRunResponse> = {
  Queued: ({ createdAt }) => <Time at={createdAt} />,
  Mode: ({ mode, force }) => (force ? `${mode}, forced` : mode),
  Status: ({ status, step, total, counts }) => (
    <>
      <Badge status={status} />
      {status === "running" && (
        <label>
          {step}
          <progress max={total || 1} value={counts.seen} />
        </label>
      )}
    </>
  ),
  Result: (run) => <Result run={run} />,
};

export function Sync({ query }: { query: Record<string, string> }): VNode {
  const status = useResource<StatusResponse>("/v1/status");
  const [mode, setMode] = useState<Mode>(query.mode === "repair" ? "repair" : "check");
  const action = useAction();
  const start = (): Promise<string> => api("/v1/sync-runs", { mode }).then(() => `Started a ${mode}.`);

  return (
    <>
      <Heading title="Sync runs" />
      <Card>
        {status.data?.syncEnabled === false ? (
          <p>
            Sync is off. Set <code>CLERK_SECRET_KEY</code> and restart Rosterd to backfill, and to find what webhooks
            missed.
          </p>
        ) : (
          <div class="controls">
            <label>
              {MODES[mode]}
              <select
                aria-label="Mode"
                value={mode}
                onChange={({ currentTarget }) => setMode(currentTarget.value as Mode)}
              >
                {Object.keys(MODES).map((each) => (
                  <option key={each}>{each}</option>
                ))}
              </select>
            </label>
            <ActionButton action={action} work={start} primary>
              Start
            </ActionButton>
          </div>
        )}
      </Card>
      <Outcome of={action} />
      <Card>
        <List path="/v1/sync-runs" columns={COLUMNS} empty="No runs yet." refreshMs={1000} />
      </Card>
    </>
  );
}
