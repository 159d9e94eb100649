import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Action, Resource } from "../hooks.ts";

/** Takes the focus, so that a screen reader announces the new page and the Tab key starts from it. */
export function Heading({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <div class="heading">
      <h1 ref={heading} tabIndex={-1}>
        <bdi>{title}</bdi>
      </h1>
      {children}
    </div>
  );
}

export function Card({ title, children }: { title?: string; children: ComponentChildren }): VNode {
  return (
    <section class="card">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

export function Loaded<Data>({
  from,
  children,
}: {
  from: Resource<Data>;
  children(data: Data): ComponentChildren;
}): VNode {
  return (
    <>
      {from.error && (
        <p class="problem" role="alert">
          {from.error.message}
        </p>
      )}
      {from.data === undefined ? !from.error && <p class="quiet">Loading…</p> : children(from.data)}
    </>
  );
}

export function Outcome({ of: { outcome } }: { of: Action }): VNode | null {
  return outcome ? (
    <p class={outcome.failed ? "problem" : "quiet"} role="status">
      {outcome.text}
    </p>
  ) : null;
}

// Not `disabled`, which would drop the keyboard's focus.
export function ActionButton(props: {
  action: Action;
  work(): Promise<string>;
  primary?: boolean;
  children: string;
}): VNode {
  const { action, work, primary, children } = props;
  return (
    <button
      type="button"
      class={primary ? "primary" : undefined}
      aria-disabled={action.busy}
      onClick={() => action.run(work)}
    >
      {children}
    </button>
  );
}

export function Badge({ status }: { status: string | null }): VNode {
  return status ? <span class={`badge ${status.replace(/\W/g, "")}`}>{status}</span> : <Nothing />;
}

export const Nothing = (): VNode => <span class="quiet">–</span>;

export function Time({ at }: { at: string | null }): VNode {
  if (!at) return <Nothing />;
  return (
    <time dateTime={at} title={at}>
      {new Date(at).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" })}
    </time>
  );
}

export const Code = ({ text }: { text: string | null }): VNode => (text ? <code>{text}</code> : <Nothing />);

export function Facts({ of }: { of: Record<string, ComponentChildren> }): VNode {
  return (
    <dl class="facts">
      {Object.entries(of).map(([name, value]) => [
        <dt key={name}>{name}</dt>,
        <dd key={`${name}:`}>{value || <Nothing />}</dd>,
      ])}
    </dl>
  );
}
