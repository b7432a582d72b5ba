"use client";

import type { MouseEvent, ReactNode, TouchEvent } from "react";
import type { InstanceHeader } from "../instance/features.js";

/** For pointers only. The column's menu does the same by keyboard. */
export function ResizeHandle<Row extends object>(props: {
  header: InstanceHeader<Row>;
}): ReactNode {
  const { header } = props;
  const { column, table } = header;

  function start(event: MouseEvent | TouchEvent): void {
    const cell = event.currentTarget.closest("th");
    if (!cell || ("button" in event ? event.button !== 0 : event.touches.length > 1)) return;
    const isMirrored = getComputedStyle(cell).direction === "rtl";
    // A column pinned to the end grows from its other edge.
    const growsBackwards = cell.dataset.pin === "right";
    const columnResizeDirection = isMirrored === growsBackwards ? "ltr" : "rtl";
    table.setOptions((options) => ({ ...options, columnResizeDirection }));
    header.getResizeHandler()(event);
    // The instance doesn't know the width of a column that its content sizes.
    const startSize = cell.offsetWidth;
    table.setColumnResizing((drag) => ({
      ...drag,
      startSize,
      columnSizingStart: [[column.id, startSize]],
    }));
  }

  return (
    <span
      className="ft-table-resize"
      aria-hidden="true"
      onMouseDown={start}
      onTouchStart={start}
      onDoubleClick={() => column.resetSize()}
    />
  );
}
