import { plural } from "../plural.js";

/** "Customer" as it stands inside a sentence. An abbreviation such as "API key" keeps its capitals. */
function inSentence(label: string): string {
  return /^\p{Lu}\p{Ll}/u.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}

const records = (count: number): string =>
  plural("en", count, { one: "# record", other: "# records" });
const rows = (count: number): string => plural("en", count, { one: "# row", other: "# rows" });

export const adminMessages = {
  navigation: "Resources",
  breadcrumb: "Breadcrumb",
  loading: "Loading…",
  noResources: "There is nothing here for you to see. Ask an administrator for access.",
  unknownPage: "There is no such page",
  unknownPageAdvice: "Check the address, or go back to the start.",
  goToStart: "Go to the start",
  backToList: "Back to the list",
  crashed: "This page stopped working",
  retry: "Try again",
  cancel: "Cancel",
  close: "Close",
  dismiss: "Dismiss",

  newRecord: "New record",
  newOfKind: (kind: string): string => `New ${inSentence(kind)}`,
  /** Names a record that has no text of its own. */
  recordById: (id: string): string => `#${id}`,
  missingRecord: (id: string): string => `${id} (not found)`,
  open: "Open",
  openRecord: (record: string): string => `Open ${record}`,
  edit: "Edit",
  editRecord: (record: string): string => `Edit ${record}`,
  duplicate: "Duplicate",
  delete: "Delete",
  deleteRecord: (record: string): string => `Delete ${record}`,
  create: "Create",
  save: "Save",
  created: (record: string): string => `Created ${record}`,
  saved: (record: string): string => `Saved ${record}`,
  deleted: (record: string): string => `Deleted ${record}`,
  notDeleted: (record: string): string => `${record} could not be deleted`,
  notSaved: "Your changes were not saved",
  undo: "Undo",

  emptyList: "No records yet",
  emptyListAdvice: "Create the first one, or import a CSV file.",
  totalUnknown: "The server doesn’t count its records, so there may be more than the total shown.",
  lookUpAdvice: "These records can’t be listed. Enter one’s identifier to open it.",
  /** The heading of the records that refer to the open one through a field. */
  referredBy: (resource: string, field: string): string => `${resource} (${field})`,
  viewAll: "View all",
  noRelated: "None yet",

  notFound: "This record doesn’t exist",
  notFoundAdvice: "It may have been deleted, or the address may be wrong.",
  forbidden: "You don’t have permission for this",
  forbiddenAdvice: "Ask an administrator for access.",
  unauthorized: "You aren’t signed in",
  unauthorizedAdvice: "Sign in again in another tab, then try again here.",
  offline: "The server can’t be reached",
  offlineAdvice: "Check your connection, then try again.",
  timeout: "The server took too long to answer",
  serverFailed: "The server ran into a problem",
  tryLaterAdvice: "Try again in a moment.",
  storageFull: "There is no storage space left",
  storageFullAdvice: "Free some space, then try again.",
  tooManyRows: "There are too many records to sort or filter this way",
  tooManyRowsAdvice: "Remove the last sort, search or filter.",
  resetList: "Reset the list",
  refused: "The server refused this",
  duplicateId: "Another record already has this identifier",
  conflict: "This conflicts with what is stored",
  failed: "Something went wrong",
  /** Joins a failure's title with the sentences that follow it. */
  explanation: (title: string, rest: string): string => (rest ? `${title}. ${rest}` : title),
  showingOld: "What you see may be out of date.",
  nothingLost: "What you typed is still here.",
  mayHaveBeenCreated:
    "The record may have been created all the same, so look for it in another tab before you try again.",

  changedElsewhere:
    "Someone else has changed this record. Saving keeps their changes as well as yours.",
  deletedElsewhere: "Someone else has deleted this record. What you typed is still here.",
  saveAsNew: "Save as a new record",
  clashTitle: "Someone else changed the same fields",
  clashAdvice: "Choose which value to keep. All other changes, theirs and yours, are kept.",
  clashPending:
    "Not saved yet: someone else changed the same fields. Save again to choose which values to keep.",
  mine: "Mine",
  theirs: "Theirs",
  noValue: "Empty",
  hiddenValue: "Hidden",
  saveChoices: "Save with these values",
  keepEditing: "Keep editing",
  leaveTitle: "Leave without saving?",
  leaveAdvice: "Your changes will be lost.",
  leave: "Discard changes",

  finding: "Finding the records…",
  progress: (done: number, total: number): string =>
    `${done.toLocaleString("en")} of ${total.toLocaleString("en")}`,
  stop: "Stop",
  bulkDeleteTitle: (count: number): string => `Delete ${records(count)}?`,
  bulkDeleteAdvice: "This can’t be undone.",
  bulkDelete: (count: number): string => `Delete ${records(count)}`,
  bulkDeleted: (count: number): string => `Deleted ${records(count)}`,
  bulkEditTitle: (count: number): string => `Edit ${records(count)}`,
  bulkEditField: "Field to change",
  bulkEditChoose: "Choose a field",
  bulkEditAdvice: "Leave it empty to clear the field. Other fields stay as they are.",
  bulkEdit: (count: number): string => `Update ${records(count)}`,
  bulkEdited: (count: number): string => `Updated ${records(count)}`,
  notAllowedCount: (count: number): string =>
    plural("en", count, {
      one: "# selected record is left out, because you don’t have permission.",
      other: "# selected records are left out, because you don’t have permission.",
    }),
  failedCount: (count: number): string => plural("en", count, { other: "# failed" }),
  skippedCount: (count: number): string =>
    plural("en", count, { one: "# was not attempted", other: "# were not attempted" }),
  andMore: (count: number): string => plural("en", count, { other: "And # more" }),
  retryRest: "Try the rest again",
  record: "Record",
  problem: "Problem",
  /** A problem with one field, in a report. */
  fieldProblem: (field: string, message: string): string => `${field}: ${message}`,

  export: "Export",
  exportTitle: "Export to CSV",
  exported: (count: number): string => `Exported ${records(count)}`,
  notExported: "Nothing was exported",
  import: "Import",
  notImported: "Nothing was imported",
  importTitle: "Import from CSV",
  importFile: (name: string): string => `Import ${name}`,
  importAdvice: "Each row becomes a new record. Nothing has been written yet.",
  reading: "Reading the file…",
  importColumns: "Columns",
  columnInFile: "Column in the file",
  columnExample: "Example",
  columnField: "Field",
  fieldForColumn: (column: string): string => `Field for ${column}`,
  unnamedColumn: (position: number): string => `Column ${position}`,
  skipColumn: "Don’t import",
  fileFormat: "How the file is written",
  undecided: "Choose one",
  dateOrder: "Dates are written",
  dayFirst: "Day first (31/12/2027)",
  monthFirst: "Month first (12/31/2027)",
  decimalMark: "Decimals are written",
  decimalPoint: "With a point (1,234.5)",
  decimalComma: "With a comma (1.234,5)",
  firstYear: "Two-digit years stand for",
  yearRange: (first: number, last: number): string => `${first} to ${last}`,
  encoding: "Text encoding",
  detect: "As the file suggests",
  rowsReady: (count: number): string =>
    plural("en", count, { one: "# row is ready", other: "# rows are ready" }),
  rowsWithErrors: (count: number): string =>
    plural("en", count, {
      one: "# row has errors and will be left out",
      other: "# rows have errors and will be left out",
    }),
  row: "Row",
  unknownReference: (id: string): string => `There is no record with the identifier ${id}`,
  importRows: (count: number): string => `Import ${rows(count)}`,
  imported: (count: number): string => `Imported ${rows(count)}`,
  notAttempted: "Not attempted",
  downloadRejected: "Download rejected rows",
};

export type AdminMessages = typeof adminMessages;
