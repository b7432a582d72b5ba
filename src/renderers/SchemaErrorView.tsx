import type { ReactNode } from "react";
import type { SchemaError } from "../schema/SchemaError.js";

/** Stands where a component's schema can't be used. It is for the schema's author, so in English. */
export function SchemaErrorView({ error }: { error: SchemaError }): ReactNode {
  return (
    <div
      className="ft-root ft-notice ft-schema-error"
      data-tone="danger"
      role="alert"
      lang="en"
      dir="ltr"
    >
      <strong>This schema can’t be used</strong>
      <ul>
        {error.diagnostics.map(({ path, message }) => (
          <li key={path + message}>
            {path && <code>{path}: </code>}
            {message}
          </li>
        ))}
      </ul>
    </div>
  );
}
