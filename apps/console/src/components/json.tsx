import type { VNode } from "preact";
import { CopyButton } from "./copy.tsx";

// A key with its colon, a string, or another value. Splitting by it leaves the tokens at the odd places.
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*":?|-?\d[\d.e+-]*|true|false|null)/;

function classOf(token: string): string {
  if (token.endsWith(":")) return "json-key";
  return token.startsWith('"') ? "json-string" : "json-literal";
}

export function Json({ value, name }: { value: unknown; name: string }): VNode {
  const text = JSON.stringify(value, null, 2);
  return (
    <div class="json">
      <CopyButton text={text} name={name} />
      <pre>
        {text.split(TOKEN).map((part, index) =>
          index % 2 ? (
            <span key={index} class={classOf(part)}>
              {part}
            </span>
          ) : (
            part
          ),
        )}
      </pre>
    </div>
  );
}

export const metadata = (value: object = {}): VNode | null =>
  Object.keys(value).length > 0 ? <Json value={value} name="the metadata" /> : null;
