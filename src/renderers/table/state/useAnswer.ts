"use client";

import { useMemo } from "react";
import { Job } from "../../../data/engine/Job.js";
import type { Work } from "../../../data/engine/work.js";
import type { ColumnData } from "../columns/column.js";
import type { Listing, TableSource } from "../instance/source.js";
import type { TableProps } from "../props.js";
import { useJob } from "./useJob.js";
import type { Totals } from "./useTotals.js";

interface AnswerInput<Row extends object> {
  props: Pick<TableProps<Row>, "data" | "loading" | "error">;
  columns: readonly ColumnData[];
  /** Changes with the search, the filters, the sort and the grouping. */
  question: string;
  listing: Job<Listing<Row>>;
  totals: Job<Totals>;
}

interface Found<Row extends object> extends Listing<Row> {
  totals: Totals;
  question: string | undefined;
}

export interface Answer<Row extends object> {
  source: Listing<Row> & Pick<TableSource<Row>, "isOutdated" | "shape" | "getRows">;
  totals: Totals;
  /** Laid over the table's props while a newer answer is being worked out. */
  state: Pick<TableProps<Row>, "loading" | "refreshing"> | undefined;
}

const nothing: Found<never> = { rows: [], totals: new Map(), question: undefined };

function* together<Row extends object>(
  listing: Job<Listing<Row>>,
  totals: Job<Totals>,
  question: string,
): Work<Found<Row>> {
  return { ...(yield* listing), totals: yield* totals, question };
}

/** The matching rows and their totals, which always change together. */
export function useAnswer<Row extends object>(input: AnswerInput<Row>): Answer<Row> {
  const { props, columns, question, listing, totals } = input;
  const job = useMemo(
    () => new Job(together(listing, totals, question)),
    [listing, totals, question],
  );
  // Rows that a loading or error state has replaced must not come back.
  const shape = JSON.stringify([columns.map(({ key }) => key), !props.loading && !props.error]);
  const { result, isPending } = useJob(job, { rowCount: props.data.length, question, shape });
  const { rows, totals: figures, question: answered } = result ?? nothing;
  const waiting = rows.length > 0 ? { refreshing: true } : { loading: true };

  return {
    source: {
      rows,
      grouping: result?.grouping,
      isOutdated: answered !== question,
      shape,
      getRows: () => listing.result.rows.slice(0, listing.result.rows.length),
    },
    totals: figures,
    state: isPending ? waiting : undefined,
  };
}
