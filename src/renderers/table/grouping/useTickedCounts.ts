"use client";

import { useMemo } from "react";
import { Job } from "../../../data/engine/Job.js";
import type { Work } from "../../../data/engine/work.js";
import type { TableModel } from "../instance/useTableInstance.js";
import type { RowId } from "../rowIds.js";
import { listedIds, selectedTest, type RowSelection } from "../selection.js";
import { useJob } from "../state/useJob.js";
import type { Group } from "./Group.js";
import type { OutlineLine } from "./Outline.js";

type Counter<Row> = (lines: readonly OutlineLine<Row>[]) => Work<Map<string, number>>;

/** Counts by group id. Scrolling counts only the groups that come into view. */
function tickCounter<Row>(selection: RowSelection, idOf: (row: Row) => RowId): Counter<Row> {
  const isSelected = selectedTest(selection);
  const jobs = new WeakMap<Group<Row>, Job<number>>();
  return function* (lines) {
    const counts = new Map<string, number>();
    for (const { kind, heading } of lines) {
      if (kind !== "heading") continue;
      const { group } = heading;
      const job = jobs.get(group) ?? new Job(group.count((row) => isSelected(idOf(row))));
      jobs.set(group, job);
      counts.set(group.id, yield* job);
    }
    return counts;
  };
}

/** How many of a group's rows are ticked, for the headings among some lines. */
export function useTickedCounts<Row extends object>(
  lines: readonly OutlineLine<Row>[],
  { source, selecting }: TableModel<Row>,
): (group: Group<Row>) => number {
  const { props, idOf, shape } = source;
  const { selection } = selecting;
  const isUniform = listedIds(selection).length === 0 || !props.selectable;
  const counter = useMemo(
    () => (isUniform ? undefined : tickCounter(selection, idOf)),
    [isUniform, selection, idOf],
  );
  const job = useMemo(() => counter && new Job(counter(lines)), [counter, lines]);
  const { result } = useJob(job, { rowCount: props.data.length, question: counter, shape });
  return (group) =>
    (isUniform ? undefined : result?.get(group.id)) ?? (selection.all ? group.length : 0);
}
