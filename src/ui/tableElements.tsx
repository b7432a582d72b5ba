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
  Table: ComponentPropsWithRef<"table">;
  TableHead: ComponentPropsWithRef<"thead">;
  TableBody: ComponentPropsWithRef<"tbody">;
  TableFoot: ComponentPropsWithRef<"tfoot">;
  TableRow: ComponentPropsWithRef<"tr">;
  TableHeaderCell: ComponentPropsWithRef<"th">;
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
