"use client";

import type { ReactNode } from "react";
import { useStore } from "../../../ui/hooks/useStore.js";
import { Link } from "../../../ui/Link.js";
import { Notice } from "../../../ui/Notice.js";
import type { ShownError } from "../store/FieldSnapshots.js";
import { focusField } from "../store/sections.js";
import { idOf, useEnvironment } from "./context.js";
import { fullLabelOf } from "./labels.js";

const mostListed = 10;

function Item({ field, message }: ShownError): ReactNode {
  const environment = useEnvironment();
  const { store, messages } = environment;
  if (field.depth === 0) return <li>{message}</li>;
  return (
    <li>
      <Link
        href={`#${idOf(environment, field, "box")}`}
        onClick={(event) => {
          // The page's hash may be the host's router.
          event.preventDefault();
          focusField(store, { field, part: field.synced.keyError && "key" });
        }}
      >
        {messages.problemAt(fullLabelOf(field, environment), message)}
      </Link>
    </li>
  );
}

/** Why a submit failed. It lists errors whose fields are out of sight, or that have none. */
export function Summary(): ReactNode {
  const { store, messages, formId } = useEnvironment();
  const errors = useStore(store.state, (state) => state.errors);
  const showsSummary = useStore(store.state, (state) => state.showsSummary);
  const hasOwn = errors.some(({ field }) => field.depth === 0 && !field.isLeaf);
  if (errors.length === 0 || !(showsSummary || hasOwn)) return null;
  return (
    <Notice
      className="ft-summary"
      tone="danger"
      title={messages.problems(errors.length)}
      id={`${formId}-summary`}
      role="alert"
      aria-atomic="false"
      tabIndex={-1}
    >
      <ul className="ft-summary-list">
        {errors.slice(0, mostListed).map((error) => (
          <Item key={`${error.field.id} ${error.message}`} {...error} />
        ))}
        {errors.length > mostListed && <li>{messages.moreProblems(errors.length - mostListed)}</li>}
      </ul>
    </Notice>
  );
}
