import type { SyntheticEvent } from "react";
import type { TableMessages } from "../../../i18n/en/table.js";
import { directionOf } from "../sort.js";
import type { TableModel } from "../view/model.js";
import type { Column, Side } from "./column.js";
import { clampWidth } from "./layout.js";

export interface MenuItem {
  label: string;
  act: (event: SyntheticEvent) => void;
  isDisabled?: boolean;
  /** The menu stays open, because the item is often used several times over. */
  repeats?: boolean;
}

export interface MenuSubject extends Pick<TableModel<never>, "columns" | "sort" | "onSort"> {
  column: Column<never>;
  multiSort: boolean;
  /** The menu's button, inside the column's header cell. */
  anchor: HTMLElement;
}

const widthStep = 32;

function sortItems(subject: MenuSubject, messages: TableMessages): MenuItem[] {
  const { column, sort, onSort, multiSort } = subject;
  if (!column.sortable) return [];
  const item = (label: string, ascending: boolean | null, keepOthers: boolean): MenuItem => ({
    label,
    act: (event) => onSort({ columnKey: column.key, ascending }, keepOthers, event),
  });
  const isSorted = directionOf(sort, column.key) !== null;
  const isOneOfMany = multiSort && isSorted;
  const items = [
    item(messages.sortAscending, true, isOneOfMany),
    item(messages.sortDescending, false, isOneOfMany),
  ];
  if (isSorted) items.push(item(messages.clearSort, null, true));
  else if (multiSort && sort.length > 0) items.push(item(messages.addToSort, true, true));
  return items;
}

function positionItems(subject: MenuSubject, messages: TableMessages): MenuItem[][] {
  const { column, columns, anchor } = subject;
  const { key } = column;
  // The labels name sides of the screen, while a pin names the start or end of the line.
  const isMirrored = getComputedStyle(anchor).direction === "rtl";
  const pin = (label: string, side: Side | null): MenuItem[] =>
    (column.pin ?? null) === side ? [] : [{ label, act: () => columns.place({ key, pin: side }) }];

  const peers = columns.shown.filter((other) => (other.pin ?? null) === (column.pin ?? null));
  function move(label: string, step: number): MenuItem {
    const neighbour = peers[peers.findIndex((peer) => peer.key === key) + step];
    return {
      label,
      repeats: true,
      isDisabled: !neighbour,
      act: () => neighbour && columns.swap(key, neighbour.key),
    };
  }

  return [
    [
      ...pin(messages.pinLeft, isMirrored ? "right" : "left"),
      ...pin(messages.pinRight, isMirrored ? "left" : "right"),
      ...pin(messages.unpin, null),
    ],
    [move(messages.moveLeft, isMirrored ? 1 : -1), move(messages.moveRight, isMirrored ? -1 : 1)],
  ];
}

function widthItems(subject: MenuSubject, messages: TableMessages): MenuItem[] {
  const { column, columns, anchor } = subject;
  const resize = (step: number) => (): void => {
    const width = column.width ?? anchor.closest("th")?.offsetWidth ?? 0;
    columns.place({ key: column.key, width: clampWidth(width + step) });
  };
  return [
    { label: messages.wider, repeats: true, act: resize(widthStep) },
    { label: messages.narrower, repeats: true, act: resize(-widthStep) },
    {
      label: messages.fitContent,
      isDisabled: !column.width,
      act: () => columns.place({ key: column.key, width: null }),
    },
  ];
}

/** The items of a column's menu, in groups. */
export function menuItems(subject: MenuSubject, messages: TableMessages): MenuItem[][] {
  const { column, columns, anchor } = subject;
  const hide: MenuItem = {
    label: messages.hideColumn,
    isDisabled: columns.shown.length === 1,
    act() {
      // The menu's button goes with the column, so the focus moves to where it can be shown again.
      anchor.closest(".ft-table")?.querySelector<HTMLElement>(".ft-table-columns")?.focus();
      columns.place({ key: column.key, hidden: true });
    },
  };
  const groups = [
    sortItems(subject, messages),
    ...positionItems(subject, messages),
    widthItems(subject, messages),
    [hide],
  ];
  return groups.filter((group) => group.length > 0);
}
