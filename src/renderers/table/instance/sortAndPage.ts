import {
  functionalUpdate,
  type PaginationState,
  type SortingState,
  type Updater,
} from "@tanstack/react-table";
import type { Sort } from "../../../data/query.js";
import { toCount } from "../../../ui/pagination/pageNumbers.js";
import { toColumnId, toColumnKey } from "./ids.js";
import type { Place } from "./source.js";

export const onePage: PaginationState = { pageIndex: 0, pageSize: Infinity };

export function toSorting(sort: readonly Sort[]): SortingState {
  return sort.map(({ columnKey, ascending }) => ({ id: toColumnId(columnKey), desc: !ascending }));
}

export function updateSort(sort: readonly Sort[], updater: Updater<SortingState>): Sort[] {
  const sorting = functionalUpdate(updater, toSorting(sort));
  return sorting.map(({ id, desc }) => ({ columnKey: toColumnKey(id), ascending: !desc }));
}

export function toPagination({ page, perPage }: Place): PaginationState {
  return { pageIndex: page - 1, pageSize: perPage };
}

export function updatePlace(place: Place, updater: Updater<PaginationState>): Place {
  const { pageIndex, pageSize } = functionalUpdate(updater, toPagination(place));
  return { page: toCount(pageIndex + 1, 1), perPage: toCount(pageSize, place.perPage) };
}
