"use client";

import { useRef, type PointerEvent, type ReactNode } from "react";
import { clampWidth } from "./layout.js";
import type { ColumnLayout } from "./useColumnLayout.js";

interface ResizeHandleProps extends Pick<ColumnLayout<never>, "place" | "preview"> {
  columnKey: string;
}

/** For pointers only. The column's menu does the same by keyboard. */
export function ResizeHandle({ columnKey: key, place, preview }: ResizeHandleProps): ReactNode {
  const drag = useRef<{ x: number; from: number; sign: number; width?: number }>(undefined);

  function start({ currentTarget, pointerId, clientX, button }: PointerEvent<HTMLElement>): void {
    const cell = currentTarget.closest("th");
    if (!cell || button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    const isMirrored = getComputedStyle(cell).direction === "rtl";
    // A column pinned to the end grows from its other edge.
    const growsBackwards = cell.dataset.pin === "right";
    drag.current = {
      x: clientX,
      from: cell.offsetWidth,
      sign: isMirrored === growsBackwards ? 1 : -1,
    };
  }

  function move({ clientX }: PointerEvent): void {
    if (!drag.current) return;
    const { x, from, sign } = drag.current;
    drag.current.width = clampWidth(from + sign * (clientX - x));
    preview({ key, width: drag.current.width });
  }

  function finish(): void {
    const width = drag.current?.width;
    drag.current = undefined;
    preview(undefined);
    if (width !== undefined) place({ key, width });
  }

  return (
    <span
      className="ft-table-resize"
      aria-hidden="true"
      onPointerDown={start}
      onPointerMove={move}
      onLostPointerCapture={finish}
      onDoubleClick={() => place({ key, width: null })}
    />
  );
}
