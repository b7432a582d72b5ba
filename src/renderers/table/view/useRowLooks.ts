"use client";

import { useMemo, type RefObject } from "react";
import { useCellLooks, type CellLook, type Track } from "../columns/useCellLooks.js";
import type { TableModel } from "./model.js";

/** The cells of every row. A control that the table lacks has no look. */
export interface RowLooks {
  select?: CellLook;
  expand?: CellLook;
  columns: readonly CellLook[];
  actions?: CellLook;
  length: number;
}

export function useRowLooks<Row>(
  scrollerRef: RefObject<HTMLElement | null>,
  { props, columns }: TableModel<Row>,
): RowLooks {
  const tracks = columns.shown.map(({ key, pin, width, align }): Track => {
    return { key, pin, width, align };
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
