"use client";

import type { ReactNode } from "react";
import { idOf, useEnvironment, useFormState } from "../context.js";
import type { ShownError } from "../state/publish.js";
import { openWayTo } from "../state/sections.js";
import { fullLabelOf } from "./labels.js";

const mostListed = 10;

function Item({ slot, message }: ShownError): ReactNode {
  const environment = useEnvironment();
  const { store, messages } = environment;
  if (slot.depth === 0) return <li>{message}</li>;
  return (
    <li>
      <a
        className="ft-link"
        href={`#${idOf(environment, slot, "box")}`}
        onClick={(event) => {
          // The page's hash may be the host's router.
          event.preventDefault();
          openWayTo(slot);
          store.publish({ focus: { slot, part: slot.keyProblem && "key" } });
        }}
      >
        {messages.problemAt(fullLabelOf(slot, environment), message)}
      </a>
    </li>
  );
}

/** Why a submit was refused. It lists errors whose fields are out of sight, or that have none. */
export function Summary(): ReactNode {
  const { store, messages, formId } = useEnvironment();
  const errors = useFormState(store, (state) => state.errors);
  const wasRefused = useFormState(store, (state) => state.wasRefused);
  const hasOwn = errors.some(({ slot }) => slot.depth === 0 && !slot.isLeaf);
  if (errors.length === 0 || !(wasRefused || hasOwn)) return null;
  return (
    <div
      className="ft-notice ft-summary"
      data-tone="danger"
      id={`${formId}-summary`}
      role="alert"
      aria-atomic="false"
      tabIndex={-1}
    >
      <strong>{messages.problems(errors.length)}</strong>
      <ul>
        {errors.slice(0, mostListed).map((error) => (
          <Item key={`${error.slot.id} ${error.message}`} {...error} />
        ))}
        {errors.length > mostListed && <li>{messages.moreProblems(errors.length - mostListed)}</li>}
      </ul>
    </div>
  );
}
