"use client";

import { lazy, useState, type ComponentType, type ReactNode } from "react";
import { useTableMessages } from "../useTableMessages.js";

/** Like `lazy`, but code that fails to download costs only this part, and can be asked for again. */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  type Attempt = ComponentType<{ given: Props; onRetry: () => void }>;

  async function attempt(): Promise<{ default: Attempt }> {
    try {
      const Loaded = (await load()).default;
      return { default: ({ given }) => <Loaded {...given} /> };
    } catch {
      return { default: Unloaded };
    }
  }

  let latest: Attempt = lazy(attempt);

  function Unloaded({ onRetry }: { onRetry: () => void }): ReactNode {
    const messages = useTableMessages();
    return (
      <span className="ft-table-problem" role="alert">
        {messages.partMissing}{" "}
        <button type="button" className="ft-table-text-button" onClick={onRetry}>
          {messages.retry}
        </button>
      </span>
    );
  }

  const renew = (): Attempt => (latest = lazy(attempt));

  return function Part(given) {
    const [{ Current }, setCurrent] = useState({ Current: latest });
    return <Current given={given} onRetry={() => setCurrent({ Current: renew() })} />;
  };
}
