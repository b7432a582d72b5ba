"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { useMessages } from "../../ui/settings.js";
import { Spinner } from "../../ui/Spinner.js";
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
          <Spinner />
          {messages.loadingOptions}
        </>
      )}
      {status === "failed" && <span>{messages.optionsFailed}</span>}
      {status === "ready" && choices.length === 0 && (emptyResult ?? messages.noOptions)}
      {loadMore && (
        <Button size="s" tabIndex={-1} onClick={loadMore}>
          {status === "failed" ? messages.retry : messages.moreOptions}
        </Button>
      )}
    </div>
  );
}
