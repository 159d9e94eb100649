import { useEffect, useState } from "preact/hooks";
import { ApiError, api } from "./api.ts";
import { log } from "./log.ts";

export interface Resource<Data> {
  data?: Data;
  error?: Error;
  reload(): void;
}

function noted(error: Error): Error {
  if (!(error instanceof ApiError) || error.status >= 500) log.warn({ err: error }, "console.request.failed");
  return error;
}

/** Loads a path, and again every `refreshMs` while the tab is visible. Old data stays on screen meanwhile. */
export function useResource<Data>(
  path: string,
  refreshMs?: number,
  read: (path: string) => Promise<Data> = api,
): Resource<Data> {
  const [state, setState] = useState<{ path: string; data?: Data; error?: Error }>({ path });
  const [round, setRound] = useState(0);

  useEffect(() => {
    let current = true;
    let timer: number | undefined;
    async function load(isFirst: boolean): Promise<void> {
      if (isFirst || !document.hidden) {
        await read(path).then(
          (data) => current && setState({ path, data }),
          (error: Error) =>
            current &&
            setState((old) => ({ ...(old.path === path && old), path, error: isFirst ? noted(error) : error })),
        );
      }
      if (current && refreshMs) timer = window.setTimeout(load, refreshMs, false);
    }
    void load(true);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [path, refreshMs, read, round]);

  return { ...(state.path === path && state), reload: () => setRound((count) => count + 1) };
}

export interface Action {
  busy: boolean;
  outcome?: { text: string; failed: boolean };
  /** `work` resolves to what to tell the operator. */
  run(work: () => Promise<string>): void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  return {
    ...state,
    run(work) {
      if (state.busy) return;
      setState({ busy: true });
      work().then(
        (text) => setState({ busy: false, outcome: { text, failed: false } }),
        (error: Error) => setState({ busy: false, outcome: { text: noted(error).message, failed: true } }),
      );
    },
  };
}
