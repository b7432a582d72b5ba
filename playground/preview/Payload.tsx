import { useState, type ReactNode } from "react";
import { Button } from "../controls/Button.js";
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

function Json({ value }: { value: unknown }): ReactNode {
  const json = printJson(JSON.parse(JSON.stringify(value ?? null, readable)), "", 0, 100);
  const parts = json.split(tokens).map((part, index) => (
    <span key={index} className={index % 2 === 0 ? undefined : classOf(part)}>
      {part}
    </span>
  ));
  return <pre tabIndex={0}>{parts}</pre>;
}

export function Payload({
  value,
  isSubmitted,
}: {
  value: unknown;
  isSubmitted: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(() => matchMedia("(width >= 60rem)").matches);
  return (
    <section className="payload" aria-label="Payload">
      <div className="bar">
        <h2>Payload</h2>
        <span role="status">
          {isSubmitted && (
            <span className="ft-badge" data-tone="success">
              <Icon name="check" /> Submitted
            </span>
          )}
        </span>
        <Button
          variant="quiet"
          icon="chevron"
          label="Show the payload"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        />
      </div>
      {isOpen && <Json value={value} />}
    </section>
  );
}
