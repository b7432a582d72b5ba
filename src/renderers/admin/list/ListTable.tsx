"use client";

import type { ComponentProps, ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useTableMessages } from "../../table/useTableMessages.js";
import { useAdminMessages } from "../state/context.js";
import { RecordTable } from "./RecordTable.js";
import type { ListState } from "./useList.js";
import { useListGroups } from "./useListGroups.js";
import { useListTotals } from "./useListTotals.js";

/** The list screen's table, with what is worked out over all of its pages: totals and groups. */
export function ListTable(
  props: ComponentProps<typeof RecordTable> & { state: ListState },
): ReactNode {
  const { resource, state } = props;
  const messages = useAdminMessages();
  const tableMessages = useTableMessages();
  const { totals, hasFailed, retry } = useListTotals(resource, state);
  const groupProps = useListGroups(resource);
  return (
    <>
      <RecordTable {...groupProps} totals={totals} {...props} />
      {hasFailed && (
        <p className="ft-admin-muted" role="status">
          {messages.totalsMissing}{" "}
          <Button variant="link" onClick={retry}>
            {tableMessages.retry}
          </Button>
        </p>
      )}
    </>
  );
}
