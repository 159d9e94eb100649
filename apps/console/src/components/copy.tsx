import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

/** For a console on plain HTTP, where browsers offer no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** `name` tells a screen reader what is copied. */
export function CopyButton({ text, name }: { text: string; name: string }): VNode {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(undefined), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button
      type="button"
      class="copy"
      aria-label={outcome ?? `Copy ${name}`}
      aria-live="polite"
      onClick={async () => setOutcome((await copy(text)) ? "Copied" : "Could not copy")}
    >
      {outcome ?? "Copy"}
    </button>
  );
}

export function Copyable({ text, name = text }: { text: string; name?: string }): VNode {
  return (
    <>
      <code>{text}</code> <CopyButton text={text} name={name} />
    </>
  );
}
