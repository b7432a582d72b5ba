"use client";

import { useMemo } from "react";
import { Job } from "../../../data/engine/Job.js";
import { readRows } from "../../../data/engine/rowList.js";
import type { Work } from "../../../data/engine/work.js";
import { useJob } from "../state/useJob.js";
import type { GroupedRange, Listing, TableSource } from "./source.js";

interface View<Row extends object> extends Listing<Row> {
  start: number;
  end: number;
  viewKey: string;
}

interface RowsRead<Row extends object> extends View<Row> {
  onShow: Row[];
  grouped?: GroupedRange<Row>;
}

export interface RowsOnShow<Row extends object> extends RowsRead<Row> {
  /** True while these are not yet the rows that were asked for. */
  isBehind: boolean;
}

const noRows: never[] = [];

function* read<Row extends object>(view: View<Row>): Work<RowsRead<Row>> {
  const { rows, grouping, start, end } = view;
  const grouped = grouping && (yield* grouping.read(start, end));
  return { ...view, grouped, onShow: grouped?.rows ?? (yield* readRows(rows, start, end)) };
}

/**
 * The rows of a page or a window. Until they are sorted it gives the last ones, with the list and
 * the place that those came from, so that a click or a paste acts on what the user sees.
 */
export function useRowsOnShow<Row extends object>(
  source: TableSource<Row>,
  { start, end }: { start: number; end: number },
  viewKey: string,
): RowsOnShow<Row> {
  const { props, rows, grouping, shape } = source;
  // Another page of the old answer would be neither the old rows nor the new.
  const isHeld = source.isOutdated && !props.loading && !props.error;
  const job = useMemo(
    () => (isHeld ? undefined : new Job(read({ rows, grouping, start, end, viewKey }))),
    [isHeld, rows, grouping, start, end, viewKey],
  );
  const question = `${start} ${end} ${viewKey}`;
  const { result, isPending } = useJob(job, { rowCount: props.data.length, question, shape });
  const shown = result ?? { rows: noRows, onShow: noRows, start, end, viewKey };
  return { ...shown, isBehind: isHeld || isPending };
}
