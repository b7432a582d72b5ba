"use client";

import type { ReactNode } from "react";
import type { SchemaError } from "../schema/SchemaError.js";
import { Notice } from "../ui/Notice.js";

/** Stands where a component's schema can't be used. It is for the schema's author, so in English. */
export function SchemaErrorView({ error }: { error: SchemaError }): ReactNode {
  return (
    <Notice
      className="ft-root ft-schema-error"
      tone="danger"
      title="This schema can’t be used"
      role="alert"
      lang="en"
      dir="ltr"
    >
      <ul>
        {error.diagnostics.map(({ path, message }) => (
          <li key={path + message}>
            {path && <code>{path}: </code>}
            {message}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
