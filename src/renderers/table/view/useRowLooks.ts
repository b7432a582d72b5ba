"use client";

import { useMemo, type RefObject } from "react";
import { getOwn } from "../../../base/objects.js";
import { clampWidth } from "../columns/layout.js";
import { useCellLooks, type CellLook, type Track } from "../columns/useCellLooks.js";
import type { Instance, InstanceColumn } from "../instance/features.js";
import type { TableModel } from "../instance/useTableInstance.js";

/** The cells of every row. A control that the table lacks has no look. */
export interface RowLooks {
  select?: CellLook;
  expand?: CellLook;
  columns: readonly CellLook[];
  actions?: CellLook;
  length: number;
}

const sides = { start: "left", end: "right" } as const;

/** Undefined where the content decides. A drag shows at once, though it is saved only at its end. */
function widthOf<Row extends object>(
  table: Instance<Row>,
  column: InstanceColumn<Row>,
): number | undefined {
  const { startSize, deltaOffset } = table.state.columnResizing;
  if (column.getIsResizing() && startSize && deltaOffset)
    return clampWidth(startSize + deltaOffset);
  return getOwn(table.state.columnSizing, column.id) ? column.getSize() : undefined;
}

export function useRowLooks<Row extends object>(
  scrollerRef: RefObject<HTMLElement | null>,
  { table, source, columnsById }: TableModel<Row>,
): RowLooks {
  const { props } = source;
  const headers = table.getHeaderGroups().at(-1)?.headers ?? [];
  const tracks = headers.map(({ column }): Track => {
    const pin = column.getIsPinned();
    return {
      key: column.id,
      pin: pin ? sides[pin] : undefined,
      width: widthOf(table, column),
      align: columnsById.get(column.id)?.align,
    };
  });
  const leadingPin = tracks[0]?.pin === "left" ? "left" : undefined;
  if (props.renderDetails) tracks.unshift({ key: "", control: "expand", pin: leadingPin });
  if (props.selectable) tracks.unshift({ key: "", control: "select", pin: leadingPin });
  if (props.rowActions) tracks.push({ key: "", control: "actions", pin: "right" });

  const looks = useCellLooks(scrollerRef, tracks);
  return useMemo(() => {
    const find = (control: Track["control"]): CellLook[] =>
      looks.filter((look) => look["data-control"] === control);
    return {
      select: find("select")[0],
      expand: find("expand")[0],
      columns: find(undefined),
      actions: find("actions")[0],
      length: looks.length,
    };
  }, [looks]);
}
