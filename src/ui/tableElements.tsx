"use client";

import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentPropsWithRef,
  type ComponentType,
} from "react";
import { useComponents } from "./components.js";

/** Each must draw this element and pass its props and ref on: tables measure and pin through them. */
export interface TableElementProps {
  /** Takes the place of `<table>`, with its props and ref. */
  Table: ComponentPropsWithRef<"table">;
  /** Takes the place of `<thead>`, with its props and ref. */
  TableHead: ComponentPropsWithRef<"thead">;
  /** Takes the place of `<tbody>`, with its props and ref. */
  TableBody: ComponentPropsWithRef<"tbody">;
  /** Takes the place of `<tfoot>`, with its props and ref. */
  TableFoot: ComponentPropsWithRef<"tfoot">;
  /** Takes the place of `<tr>`, with its props and ref. */
  TableRow: ComponentPropsWithRef<"tr">;
  /** Takes the place of `<th>`, with its props and ref. */
  TableHeaderCell: ComponentPropsWithRef<"th">;
  /** Takes the place of `<td>`, with its props and ref. */
  TableCell: ComponentPropsWithRef<"td">;
}

const tags = {
  Table: "table",
  TableHead: "thead",
  TableBody: "tbody",
  TableFoot: "tfoot",
  TableRow: "tr",
  TableHeaderCell: "th",
  TableCell: "td",
} as const;

export type TableElements = {
  [Name in keyof TableElementProps]: ComponentType<TableElementProps[Name]> | (typeof tags)[Name];
};

/** The app's table elements, or else the bare tags, which cost a page of cells no components. */
export function useTableElements(): TableElements {
  const components = useComponents();
  return useMemo(
    () => ({
      Table: components.Table ?? tags.Table,
      TableHead: components.TableHead ?? tags.TableHead,
      TableBody: components.TableBody ?? tags.TableBody,
      TableFoot: components.TableFoot ?? tags.TableFoot,
      TableRow: components.TableRow ?? tags.TableRow,
      TableHeaderCell: components.TableHeaderCell ?? tags.TableHeaderCell,
      TableCell: components.TableCell ?? tags.TableCell,
    }),
    [components],
  );
}

/** A default part that draws a bare element. */
export function element<Props extends object>(tag: string): ComponentType<Props>;
export function element(tag: string): ComponentType<object> {
  return forwardRef(function Element(props, ref) {
    return createElement(tag, { ...props, ref });
  });
}
