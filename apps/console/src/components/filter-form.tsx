import type { ComponentChildren, VNode } from "preact";
import { withQuery } from "../api.ts";

/** Puts its fields in the address, so that a view can be linked to and the Back button works. */
export function FilterForm({
  page,
  submit,
  children,
}: {
  page: string;
  submit: string;
  children: ComponentChildren;
}): VNode {
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = [...new FormData(event.currentTarget as HTMLFormElement)].map(([name, value]) => [
      name,
      String(value).trim(),
    ]);
    location.hash = withQuery(page, Object.fromEntries(fields));
  }
  return (
    <form class="controls" onSubmit={onSubmit}>
      {children}
      <button type="submit">{submit}</button>
    </form>
  );
}
