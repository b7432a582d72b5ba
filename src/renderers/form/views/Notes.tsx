"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { Tooltip } from "../../../ui/popups/Tooltip.js";
import { useEnvironment } from "../context.js";

/** The button beside a label that shows the `tooltip` hint. */
export function Tip({ text, label }: { text: string; label: string }): ReactNode {
  const { messages, typeContext } = useEnvironment();
  const button = (
    <button type="button" className="ft-field-tip" aria-label={messages.about(label)}>
      <Icon name="info" />
    </button>
  );
  return (
    <Tooltip target={button} placement="top">
      {typeContext.translate(text)}
    </Tooltip>
  );
}

export function ErrorNote({ id, error }: { id: string; error: string }): ReactNode {
  return (
    <p className="ft-field-error" id={id}>
      {error}
    </p>
  );
}
