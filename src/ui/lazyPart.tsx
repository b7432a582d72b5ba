"use client";

import type { ComponentType, ReactNode } from "react";
import { Loader } from "../base/Loader.js";
import { tableMessages } from "../i18n/en/table.js";
import { Button } from "./Button.js";
import { startLoading, useLoaded } from "./hooks/useLoaded.js";
import { useMessages } from "./settings.js";

export function LoadFailure({ onRetry }: { onRetry: () => void }): ReactNode {
  const messages = useMessages("table", tableMessages);
  return (
    <span className="ft-error-text" role="alert">
      {messages.partMissing}{" "}
      <Button variant="link" onClick={onRetry}>
        {messages.retry}
      </Button>
    </span>
  );
}

/**
 * A component whose code is downloaded when it first mounts. `fallback` shows until then. If the
 * download fails, a message with a retry button follows it, and the rest of the page works on.
 */
export function lazyPart<Props extends object>(
  download: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props & { fallback?: ReactNode }> {
  const loader = new Loader(download);
  return function LazyPart(props) {
    const { status, module } = useLoaded(loader);
    if (module) return <module.default {...props} />;
    return (
      <>
        {props.fallback}
        {status === "failed" && <LoadFailure onRetry={() => startLoading(loader)} />}
      </>
    );
  };
}
