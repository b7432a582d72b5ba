"use client";

import { useEffect, useRef } from "react";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import type { TableProps } from "../props.js";
import type { TableServer } from "../schema/props.js";
import { ServerGroups, type ServerRequest } from "./ServerGroups.js";

/** Wrapped anew for each change, since the groups themselves take in rows as they arrive. */
export type ServerAnswer<Row> =
  | { groups: ServerGroups<Row> }
  | { groups?: undefined; retry: () => void };

interface LoaderProps<Row> extends Pick<ServerRequest<Row>, "query" | "order"> {
  server: TableServer<Row>;
  /** Changes when the server's records may have. */
  revision: unknown;
  onAnswer: (answer: ServerAnswer<Row> | undefined) => void;
}

/** What the table shows while it has no answer to this request. */
export function stateOf<Row>(
  answer: ServerAnswer<Row> | undefined,
  request: Pick<ServerRequest<Row>, "query" | "order">,
):
  | Pick<TableProps<Row>, "loading" | "refreshing" | "error" | "errorComponent" | "onRetry">
  | undefined {
  if (!answer) return { loading: true };
  // The app's own error view knows nothing of this failure, and could not retry it.
  if (!answer.groups) return { error: true, errorComponent: undefined, onRetry: answer.retry };
  return answer.groups.answers(request) ? undefined : { refreshing: true };
}

/** Asks the server for its groups, and draws nothing. An earlier answer never replaces a later one. */
export function ServerGroupsLoader<Row>(props: LoaderProps<Row>): null {
  const { query, order, revision, onAnswer } = props;
  const last = useRef<ServerGroups<Row>>(undefined);

  const ask = useStableCallback(async function load(signal: AbortSignal): Promise<void> {
    const onChange = (groups: ServerGroups<Row>): void => onAnswer({ groups });
    try {
      const groups = await ServerGroups.load({
        server: props.server,
        query,
        order,
        signal,
        onChange,
      });
      if (signal.aborted) return;
      groups.inherit(last.current);
      last.current = groups;
      onChange(groups);
    } catch {
      if (signal.aborted) return;
      onAnswer({
        retry() {
          onAnswer(undefined);
          void load(signal);
        },
      });
    }
  });

  useEffect(() => {
    const controller = new AbortController();
    void ask(controller.signal);
    return () => controller.abort();
  }, [ask, query, order, revision]);
  useEffect(() => () => onAnswer(undefined), [onAnswer]);
  return null;
}
