"use client";

import type { Job } from "../../../data/engine/Job.js";
import type { Work } from "../../../data/engine/work.js";
import type { Grouping, Listing } from "../instance/source.js";
import type { RowId } from "../rowIds.js";
import { openTest, type GroupExpansion } from "./expansion.js";
import type { Group } from "./Group.js";
import { GroupedRows } from "./GroupedRows.js";
import { Outline, type OutlineLine } from "./Outline.js";
import type { ServerGroups } from "./ServerGroups.js";

interface GroupingOptions<Row> {
  expansion: GroupExpansion;
  onToggle: (groupId: string) => void;
  isPaged: boolean;
  idOf: (row: Row) => RowId;
  server: ServerGroups<Row> | undefined;
}

/** A record that has moved can be in an older page of a server's and in a newer one. */
function withoutRepeats<Row>(
  lines: OutlineLine<Row>[],
  idOf: (row: Row) => RowId,
): OutlineLine<Row>[] {
  const seen = new Set<RowId>();
  return lines.map((line) => {
    if (line.kind !== "row" || line.row === undefined) return line;
    const isNew = seen.size < seen.add(idOf(line.row)).size;
    return isNew ? line : { ...line, row: undefined };
  });
}

/** Lays a tree of groups out for the table's view. */
export function* groupedListing<Row extends object>(
  tree: Job<Group<Row>>,
  options: GroupingOptions<Row>,
): Work<Listing<Row>> {
  const { expansion, isPaged, idOf, server } = options;
  const root = yield* tree;
  const isOpen = openTest(expansion);
  // Making an id for each of very many groups takes time, and mostly there is none to look for.
  const isUniform = !expansion.except?.length;
  const outline = yield* Outline.of(
    root,
    (group) => (isUniform ? expansion.all : isOpen(group.id)),
    isPaged,
  );
  const onToggle = ({ id }: Group<Row>): void => options.onToggle(id);

  const grouping: Grouping<Row> = {
    length: outline.length,
    lineCount: outline.lineCount,
    *read(start, end) {
      const found = yield* outline.read(start, end);
      const lines = server ? withoutRepeats(found, idOf) : found;
      const filled = lines.flatMap((line) =>
        line.kind === "row" && line.row ? { row: line.row, position: line.position } : [],
      );
      return {
        rows: filled.map(({ row }) => row),
        positions: filled.map(({ position }) => position),
        lines: lines.map((line) => (line.kind === "row" ? line.row : null)),
        draw: (body) => <GroupedRows {...body} {...{ lines, server, onToggle }} />,
      };
    },
  };
  return { rows: root, grouping };
}
