import type { RowId } from "./rowIds.js";

/** Some rows by id, or every row that matches the search and filters but for some. */
export type RowSelection =
  | { all: false; ids: readonly RowId[] }
  | { all: true; except: readonly RowId[] };

export const noRows: RowSelection = { all: false, ids: [] };
export const allRows: RowSelection = { all: true, except: [] };

export function listedIds(selection: RowSelection): readonly RowId[] {
  return selection.all ? selection.except : selection.ids;
}

export function withListedIds(selection: RowSelection, ids: readonly RowId[]): RowSelection {
  return selection.all ? { all: true, except: ids } : { all: false, ids };
}

export function withRows(
  selection: RowSelection,
  ids: readonly RowId[],
  isSelected: boolean,
): RowSelection {
  const listed = new Set(listedIds(selection));
  for (const id of ids) {
    if (isSelected === selection.all) listed.delete(id);
    else listed.add(id);
  }
  return withListedIds(selection, [...listed]);
}

export function countSelected(selection: RowSelection, total: number): number {
  return selection.all ? Math.max(total - selection.except.length, 0) : selection.ids.length;
}

export function selectedTest(selection: RowSelection): (id: RowId) => boolean {
  const listed = new Set(listedIds(selection));
  return (id) => listed.has(id) !== selection.all;
}
