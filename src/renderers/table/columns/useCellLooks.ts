"use client";

import { useMemo, useState, type CSSProperties, type RefObject } from "react";
import { isEqual } from "../../../base/equality.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { watchSize } from "../view/watchSize.js";
import type { Column, Side } from "./column.js";
import { pinOffsets } from "./pinOffsets.js";

/** A column of the DOM: one with data, or one that holds checkboxes or buttons. */
export interface Track extends Pick<Column<never>, "key" | "pin" | "width" | "align"> {
  control?: "select" | "expand" | "actions";
}

/** The attributes that all cells of a track share. */
export interface CellLook {
  "data-control"?: string;
  "data-align"?: string;
  "data-pin"?: Side;
  /** On the pinned cell that the others scroll under. */
  "data-pin-edge"?: true;
  "data-sized"?: true;
  style?: CSSProperties;
}

type Offsets = readonly (number | undefined)[];

function looksOf(tracks: readonly Track[], offsets: Offsets | undefined): CellLook[] {
  const sides = tracks.map(({ pin }, index) =>
    pin && (!offsets || offsets[index] !== undefined) ? pin : undefined,
  );
  const edges = [sides.lastIndexOf("left"), sides.indexOf("right")];
  return tracks.map(({ control, align, width }, index) => {
    const side = sides[index];
    const inset = side === "left" ? "insetInlineStart" : "insetInlineEnd";
    const style = {
      ...(width ? { width, minWidth: width, maxWidth: width } : undefined),
      ...(side && { [inset]: offsets?.[index] }),
    };
    return {
      "data-control": control,
      "data-align": align,
      "data-pin": side,
      "data-pin-edge": edges.includes(index) || undefined,
      "data-sized": width ? true : undefined,
      style: width || side ? style : undefined,
    };
  });
}

/** Pinned cells are placed by the widths that the header really has, so no gap can open. */
export function useCellLooks(
  scrollerRef: RefObject<HTMLElement | null>,
  inlineTracks: readonly Track[],
): readonly CellLook[] {
  const tracks = useStableValue(inlineTracks);
  const [offsets, setOffsets] = useState<Offsets>();

  useLayoutEffect(() => {
    const scroller = scrollerRef.current;
    const pins = tracks.map(({ pin }) => pin);
    if (!scroller || !pins.some(Boolean)) return undefined;
    const cells = [
      ...(scroller.querySelector<HTMLTableRowElement>("thead > tr:last-child")?.cells ?? []),
    ];
    const stop = watchSize([scroller, ...cells], () => {
      // Unlike a bounding box, this width is not scaled by the transform of an opening dialog.
      const widths = cells.map((cell) => parseFloat(getComputedStyle(cell).width) || 0);
      const next = pinOffsets(pins, widths, {
        viewport: innerWidth,
        scroller: scroller.clientWidth,
      });
      setOffsets((before) => (isEqual(before, next) ? before : next));

      // A control that takes the focus is then scrolled clear of the pinned cells.
      const covered = (side: Side): number =>
        widths
          .filter((_, index) => pins[index] === side && next[index] !== undefined)
          .reduce((sum, width) => sum + width, 0);
      scroller.style.scrollPaddingInline = `${covered("left")}px ${covered("right")}px`;
    });
    return () => {
      stop();
      scroller.style.scrollPaddingInline = "";
    };
  }, [scrollerRef, tracks]);

  return useMemo(() => looksOf(tracks, offsets), [tracks, offsets]);
}
