"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { useMessages } from "../../i18n/react/context.js";
import type { OptionSearch } from "./useOptionSearch.js";

interface ListStatusProps {
  found: OptionSearch;
  emptyResult?: ReactNode;
}

/** The foot of a list: loading, failed, empty or with more to load. */
export function ListStatus({ found, emptyResult }: ListStatusProps): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { status, choices, loadMore } = found;
  return (
    <div className="ft-options-status" role="status">
      {status === "loading" && (
        <>
          <span className="ft-spinner" />
          {messages.loadingOptions}
        </>
      )}
      {status === "failed" && <span>{messages.optionsFailed}</span>}
      {status === "ready" && choices.length === 0 && (emptyResult ?? messages.noOptions)}
      {loadMore && (
        <button type="button" className="ft-button" data-size="s" tabIndex={-1} onClick={loadMore}>
          {status === "failed" ? messages.retry : messages.moreOptions}
        </button>
      )}
    </div>
  );
}
