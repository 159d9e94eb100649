import type { EntitlementsResponse } from "@rosterd/contracts/billing";
import type { VNode } from "preact";
import { useResource } from "../hooks.ts";
import { Card, Facts, Loaded } from "./basics.tsx";

/** `of` is a user's or an organization's path in the API. */
export function Plan({ of }: { of: string }): VNode {
  return (
    <Card title="Plan">
      <Loaded from={useResource<EntitlementsResponse>(`${of}/entitlements`, 10_000)}>
        {({ plans, features }) =>
          plans.length > 0 ? (
            <Facts of={{ Plans: plans.join(", "), Features: features.join(", ") }} />
          ) : (
            <p class="quiet">There is no current plan.</p>
          )
        }
      </Loaded>
    </Card>
  );
}
