import type { EndpointResponse } from "@rosterd/contracts/endpoints";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { api } from "../api.ts";
import { useAction } from "../hooks.ts";
import { Card, Facts, Outcome } from "./basics.tsx";
import { Copyable } from "./copy.tsx";

type Added = EndpointResponse & { secret: string };

function Secret({ of: { id, url, secret }, onDone }: { of: Added; onDone(): void }): VNode {
  return (
    <Card title="The endpoint was added">
      <Facts
        of={{
          URL: <a href={`#/endpoints/${encodeURIComponent(id)}`}>{url}</a>,
          "Signing secret": <Copyable text={secret} name="the signing secret" />,
        }}
      />
      <p class="more" role="status">
        Copy the secret now, because it is shown only once. Your receiver needs it to verify Rosterd's requests.
      </p>
      <button type="button" class="more" onClick={onDone}>
        I have saved the secret
      </button>
    </Card>
  );
}

export function AddEndpoint({ onAdded }: { onAdded(id: string): void }): VNode {
  const action = useAction();
  const [added, setAdded] = useState<Added>();

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    const url = String(fields.get("url")).trim();
    const types = String(fields.get("types")).match(/[^\s,]+/g);
    action.run(async () => {
      const endpoint = await api<Added>("/v1/endpoints", { url, types });
      setAdded(endpoint);
      onAdded(endpoint.id);
      return "";
    });
  }

  if (added) return <Secret of={added} onDone={() => setAdded(undefined)} />;
  return (
    <Card title="Add an endpoint">
      <form class="controls" onSubmit={add}>
        <label>
          URL
          <input name="url" type="url" required placeholder="https://example.com/rosterd" />
        </label>
        <label>
          Types of change (empty for all)
          <input name="types" placeholder="user.updated, role.*" />
        </label>
        <button type="submit" class="primary" aria-disabled={action.busy}>
          Add
        </button>
      </form>
      {action.outcome?.failed && (
        <div class="more">
          <Outcome of={action} />
        </div>
      )}
    </Card>
  );
}
