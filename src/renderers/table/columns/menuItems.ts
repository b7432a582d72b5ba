import type { ColumnPinningPosition } from "@tanstack/react-table";
import type { SyntheticEvent } from "react";
import { getOwn } from "../../../base/objects.js";
import type { TableMessages } from "../../../i18n/en/table.js";
import type { Instance, InstanceColumn } from "../instance/features.js";

export interface MenuItem {
  label: string;
  act: () => void;
  isDisabled?: boolean;
  /** The menu stays open, because the item is often used several times over. */
  repeats?: boolean;
}

/** A menu reads no row, so it takes only those parts of the instance that fit rows of any type. */
export interface MenuSubject {
  table: Pick<Instance<object>, "state" | "setColumnOrder" | "setColumnSizing">;
  column: Pick<
    InstanceColumn<object>,
    | "id"
    | "getCanSort"
    | "getCanMultiSort"
    | "getIsSorted"
    | "toggleSorting"
    | "clearSorting"
    | "getIsPinned"
    | "pin"
    | "resetSize"
    | "toggleVisibility"
  >;
  /** The visible columns, from start to end. */
  shown: readonly Pick<InstanceColumn<object>, "id" | "getIsPinned">[];
  /** The menu's button, inside the column's header cell. */
  anchor: HTMLElement;
  withEvent: (event: SyntheticEvent, act: () => void) => void;
  /** Takes the focus from the menu's button, which goes with its column. */
  onHide: () => void;
  groupItems: MenuItem[];
}

const widthStep = 32;

function sortItems({ table, column }: MenuSubject, messages: TableMessages): MenuItem[] {
  if (!column.getCanSort()) return [];
  const isSorted = column.getIsSorted() !== false;
  const items: MenuItem[] = [
    { label: messages.sortAscending, act: () => column.toggleSorting(false, isSorted) },
    { label: messages.sortDescending, act: () => column.toggleSorting(true, isSorted) },
  ];
  if (isSorted) {
    items.push({ label: messages.clearSort, act: () => column.clearSorting() });
  } else if (column.getCanMultiSort() && table.state.sorting.length > 0) {
    items.push({ label: messages.addToSort, act: () => column.toggleSorting(false, true) });
  }
  return items;
}

function swapped(order: readonly string[], first: string, second: string): string[] {
  return order.with(order.indexOf(first), second).with(order.indexOf(second), first);
}

function positionItems(subject: MenuSubject, messages: TableMessages): MenuItem[][] {
  const { table, column, shown, anchor } = subject;
  // The labels name sides of the screen, while a pin names the start or end of the line.
  const isMirrored = getComputedStyle(anchor).direction === "rtl";
  const pin = (label: string, side: ColumnPinningPosition): MenuItem[] =>
    column.getIsPinned() === side ? [] : [{ label, act: () => column.pin(side) }];

  const peers = shown.filter((other) => other.getIsPinned() === column.getIsPinned());
  function move(label: string, step: number): MenuItem {
    const neighbour = peers[peers.findIndex(({ id }) => id === column.id) + step];
    return {
      label,
      repeats: true,
      isDisabled: !neighbour,
      act() {
        if (neighbour) table.setColumnOrder((order) => swapped(order, column.id, neighbour.id));
      },
    };
  }

  return [
    [
      ...pin(messages.pinLeft, isMirrored ? "end" : "start"),
      ...pin(messages.pinRight, isMirrored ? "start" : "end"),
      ...pin(messages.unpin, false),
    ],
    [move(messages.moveLeft, isMirrored ? 1 : -1), move(messages.moveRight, isMirrored ? -1 : 1)],
  ];
}

function widthItems({ table, column, anchor }: MenuSubject, messages: TableMessages): MenuItem[] {
  const size = getOwn(table.state.columnSizing, column.id);
  const resize = (step: number) => (): void => {
    const width = typeof size === "number" ? size : (anchor.closest("th")?.offsetWidth ?? 0);
    table.setColumnSizing((sizes) => ({ ...sizes, [column.id]: width + step }));
  };
  return [
    { label: messages.wider, repeats: true, act: resize(widthStep) },
    { label: messages.narrower, repeats: true, act: resize(-widthStep) },
    { label: messages.fitContent, isDisabled: !size, act: () => column.resetSize() },
  ];
}

/** The items of a column's menu, in groups. */
export function menuItems(subject: MenuSubject, messages: TableMessages): MenuItem[][] {
  const hide: MenuItem = {
    label: messages.hideColumn,
    isDisabled: subject.shown.length === 1,
    act() {
      subject.onHide();
      subject.column.toggleVisibility(false);
    },
  };
  const groups = [
    sortItems(subject, messages),
    subject.groupItems,
    ...positionItems(subject, messages),
    widthItems(subject, messages),
    [hide],
  ];
  return groups.filter((group) => group.length > 0);
}
