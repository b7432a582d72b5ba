import { plural } from "../plural.js";

// A parameter typed as a string is already written for the locale.
export const tableMessages = {
  content: "Table content",
  loading: "Loading…",
  error: "The data could not be loaded.",
  partMissing: "This could not be loaded. If that persists, reload the page.",
  retry: "Try again",
  empty: "No records yet",
  noMatches: "No records match",
  clearQuery: "Clear search and filters",

  pagination: "Pagination",
  previousPage: "Previous page",
  nextPage: "Next page",
  page: (page: string): string => `Page ${page}`,
  goToPage: "Go to page",
  perPage: "Rows per page",
  recordRange: (first: string, last: string, total: string): string =>
    `${first}–${last} of ${total}`,
  recordCount: (count: number): string =>
    plural("en", count, { one: "# record", other: "# records" }),

  selectRow: (row: string): string => `Select ${row}`,
  selectPage: "Select all rows on this page",
  selectAll: "Select all rows",
  selectMatching: (count: number): string =>
    plural("en", count, { other: "Select all # matching" }),
  selected: (count: number): string => plural("en", count, { other: "# selected" }),
  clearSelection: "Clear selection",
  details: "Details",
  rowDetails: (row: string): string => `Details of ${row}`,
  actions: "Actions",

  columns: "Columns",
  resetColumns: "Reset columns",
  columnOptions: (column: string): string => `Options for ${column}`,
  sortAscending: "Sort ascending",
  sortDescending: "Sort descending",
  addToSort: "Add to sort",
  clearSort: "Clear sort",
  pinLeft: "Pin left",
  pinRight: "Pin right",
  unpin: "Unpin",
  moveLeft: "Move left",
  moveRight: "Move right",
  wider: "Wider",
  narrower: "Narrower",
  fitContent: "Fit to content",
  hideColumn: "Hide column",

  sum: "Sum",
  average: "Average",
  min: "Lowest",
  max: "Highest",
  count: "Count",

  search: "Search",
  filter: "Filter",
  filterColumn: "Column",
  filterCondition: "Condition",
  contains: "Contains",
  between: "Is between",
  anyOf: "Is any of",
  isYes: "Is yes",
  isNo: "Is no",
  isEmpty: "Is empty",
  isNotEmpty: "Is not empty",
  filterText: "Text",
  filterValues: "Values",
  noOptions: "No options match",
  from: "From",
  to: "To",
  apply: "Apply",
  filterIncomplete: "Enter something to filter by",
  rangeReversed: "The end comes before the start",
  removeFilter: (filter: string): string => `Remove filter: ${filter}`,
  clearFilters: "Clear filters",
  chipContains: (column: string, text: string): string => `${column} contains “${text}”`,
  chipIs: (column: string, value: string): string => `${column}: ${value}`,
  chipBetween: (column: string, min: string, max: string): string => `${column}: ${min} to ${max}`,
  chipFrom: (column: string, min: string): string => `${column}: from ${min}`,
  chipUpTo: (column: string, max: string): string => `${column}: up to ${max}`,
  chipEmpty: (column: string): string => `${column} is empty`,
  chipNotEmpty: (column: string): string => `${column} is not empty`,

  group: "Group",
  groupBy: (column: string): string => `Group by ${column}`,
  groupedBy: (column: string): string => `Grouped by ${column}`,
  ungroup: (column: string): string => `Stop grouping by ${column}`,
  day: "day",
  month: "month",
  year: "year",
  expandAll: "Expand all",
  collapseAll: "Collapse all",
  emptyGroup: "(Empty)",

  copied: (count: number): string =>
    plural("en", count, { one: "Copied # cell", other: "Copied # cells" }),
  pasted: (count: number): string =>
    plural("en", count, { one: "Pasted # cell", other: "Pasted # cells" }),
  notPasted: (count: number): string =>
    plural("en", count, { one: "# cell was not pasted", other: "# cells were not pasted" }),
  pasteOutside: (count: number): string =>
    plural("en", count, { other: "# had no place among the rows and columns on screen." }),
  pasteTooLarge: (count: number): string =>
    plural("en", count, { other: "Nothing was pasted. Paste at most # cells at a time." }),
  cellLocked: "This cell can’t be edited",
  pastedText: (column: string, row: string, text: string): string =>
    `${column} of ${row}, “${text}”`,
  close: "Close",

  editCell: (column: string, row: string): string => `Edit ${column} of ${row}`,
  save: "Save",
  cancel: "Cancel",
  saveFailed: "The change could not be saved.",
};

export type TableMessages = typeof tableMessages;
