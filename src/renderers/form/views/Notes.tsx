"use client";

import { lazy, Suspense, type ReactNode } from "react";
import { Icon } from "../../../overlays/Icon.js";
import { infoIcon } from "../../../overlays/icons.js";
import type { TooltipProps } from "../../../overlays/Tooltip.js";
import { useEnvironment } from "../context.js";

/** Stands in if the tooltip's code can't be fetched. */
function NativeTip({ target, children }: TooltipProps): ReactNode {
  return <span title={typeof children === "string" ? children : undefined}>{target}</span>;
}

const Tooltip = lazy(() =>
  import("../../../overlays/Tooltip.js").then(
    (loaded) => ({ default: loaded.Tooltip }),
    () => ({ default: NativeTip }),
  ),
);

/** The button beside a label that shows the `tooltip` hint. */
export function Tip({ text, label }: { text: string; label: string }): ReactNode {
  const { messages, kindContext } = useEnvironment();
  const button = (
    <button type="button" className="ft-field-tip" aria-label={messages.about(label)}>
      <Icon path={infoIcon} />
    </button>
  );
  return (
    <Suspense fallback={button}>
      <Tooltip target={button} placement="top">
        {kindContext.translate(text)}
      </Tooltip>
    </Suspense>
  );
}

export function ErrorNote({ id, error }: { id: string; error: string }): ReactNode {
  return (
    <p className="ft-field-error" id={id}>
      {error}
    </p>
  );
}
