"use client";

import { useEffect, type ReactNode } from "react";
import type { GroupedBody } from "../instance/source.js";
import type { Group } from "./Group.js";
import { GroupRow } from "./GroupRow.js";
import type { Heading, OutlineLine } from "./Outline.js";
import { PendingRow } from "./PendingRow.js";
import type { ServerGroups } from "./ServerGroups.js";
import { useTickedCounts } from "./useTickedCounts.js";

interface GroupedRowsProps<Row extends object> extends GroupedBody<Row> {
  lines: readonly OutlineLine<Row>[];
  server: ServerGroups<Row> | undefined;
  onToggle: (group: Group<Row>) => void;
}

/** The headings and rows on screen. It asks a server for the rows that it lacks. */
export function GroupedRows<Row extends object>(props: GroupedRowsProps<Row>): ReactNode {
  const { lines, server, model, looks, drawRow, onToggle } = props;
  const { table, source, start } = model;
  const firstIndex = table.getHeaderGroups().length + 1;
  const tickedIn = useTickedCounts(lines, model);

  useEffect(() => {
    for (const line of lines) {
      if (!server || line.kind !== "row" || server.statusOf(line.heading.group, line.offset))
        continue;
      void server.loadRows(line.heading.group, line.offset);
    }
  }, [lines, server]);

  function toggle({ group, position }: Heading<Row>): void {
    onToggle(group);
    // A heading that is repeated from an earlier page closes there, and the user goes with it.
    if (source.pageCount !== undefined && position < start) {
      table.setPageIndex(Math.floor(position / source.perPage));
    }
  }

  const indexes = new Map(model.grouped?.positions.map((position, index) => [position, index]));
  return lines.map((line, index) => {
    const { heading } = line;
    const { group, isOpen } = heading;
    if (line.kind === "heading") {
      const level = group.order.levels[group.keys.length - 1];
      return (
        level && (
          <GroupRow
            key={`group ${group.id}`}
            {...{ group, level, isOpen, model, looks }}
            ticked={tickedIn(group)}
            rowIndex={firstIndex + heading.line}
            onToggle={() => toggle(heading)}
          />
        )
      );
    }
    const rowIndex = firstIndex + heading.line + 1 + line.offset;
    const instanceIndex = indexes.get(line.position);
    if (instanceIndex !== undefined) return drawRow(instanceIndex, rowIndex);
    const status = server?.statusOf(group, line.offset);
    const before = lines[index - 1];
    return (
      <PendingRow
        key={`pending ${rowIndex}`}
        rowIndex={rowIndex}
        columnCount={looks.length}
        isFirst={status !== "loaded" && (before?.kind !== "row" || before.row !== undefined)}
        onRetry={status === "failed" ? () => void server?.loadRows(group, line.offset) : undefined}
      />
    );
  });
}
