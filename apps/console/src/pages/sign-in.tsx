import type { VNode } from "preact";
import { ApiError, api, storeToken } from "../api.ts";
import { Outcome } from "../components/basics.tsx";
import { useAction } from "../hooks.ts";

async function signIn(token: string): Promise<string> {
  const wrong = new ApiError("That is not the admin token.", 401);
  if (!/^[!-~]+$/.test(token)) throw wrong;
  await api("/v1/status", undefined, token).catch((error: ApiError) => {
    // A 503 comes only after the token has passed, and an outage is when the console is wanted.
    if (error.status !== 503) throw error.status === 401 ? wrong : error;
  });
  storeToken(token);
  return "";
}

export function SignIn(): VNode {
  const action = useAction();
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const token = String(new FormData(event.currentTarget as HTMLFormElement).get("token")).trim();
    action.run(() => signIn(token));
  }
  return (
    <main>
      <form class="card sign-in" method="post" onSubmit={onSubmit}>
        <h1>Sign in to Rosterd</h1>
        <label>
          Admin token
          <input name="token" type="password" autocomplete="current-password" required />
        </label>
        <Outcome of={action} />
        <button type="submit" class="primary">
          Sign in
        </button>
        <p class="quiet">
          Enter the value of <code>ADMIN_API_TOKEN</code>, or run <code>rosterd console</code> for a link that signs you
          in. In a checkout of Rosterd, run <code>npm run cli -- console</code>.
        </p>
      </form>
    </main>
  );
}
