import type { ReactNode } from "react";
import { Icon } from "../controls/Icon.js";
import { printJson } from "../sources/printJson.js";

const tokens = /("(?:[^"\\]|\\.)*":?|[-\w.+]+)/;

function classOf(token: string): string {
  if (token.endsWith('":')) return "code-name";
  return token.startsWith('"') ? "code-string" : "code-literal";
}

/** Values that JSON has no form for, which a file field or a Zod transform can give. */
function readable(_key: string, value: unknown): unknown {
  if (value instanceof File) return `File: ${value.name}, ${value.size} bytes`;
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === "bigint" ? String(value) : value;
}

export function Payload({
  value,
  isSubmitted,
}: {
  value: unknown;
  isSubmitted: boolean;
}): ReactNode {
  const json = printJson(JSON.parse(JSON.stringify(value ?? null, readable)), "", 0, 80);
  return (
    <section className="payload" aria-label="Payload">
      <header>
        <h2>Payload</h2>
        <span role="status">
          {isSubmitted && (
            <span className="ft-badge" data-tone="success">
              <Icon name="check" /> Submitted
            </span>
          )}
        </span>
      </header>
      <pre>
        {json.split(tokens).map((part, index) =>
          index % 2 === 0 ? (
            part
          ) : (
            <span key={index} className={classOf(part)}>
              {part}
            </span>
          ),
        )}
      </pre>
    </section>
  );
}
