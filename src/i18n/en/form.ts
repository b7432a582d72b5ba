import { plural } from "../plural.js";

export const formMessages = {
  submit: "Submit",
  submitFailed: "This could not be saved. What you entered is still here",
  problems: (count: number): string =>
    plural("en", count, { one: "There is # problem", other: "There are # problems" }),
  moreProblems: (count: number): string => plural("en", count, { other: "and # more" }),
  problemCount: (count: number): string =>
    plural("en", count, { one: "# problem", other: "# problems" }),
  problemAt: (place: string, message: string): string => `${place}: ${message}`,
  checking: "Checking…",
  checkFailed: "This could not be checked. Try again",
  widgetFailed: "This input could not be shown. Its value is kept",
  retry: "Try again",
  about: (label: string): string => `About ${label}`,

  value: "Value",
  item: (label: string, position: number): string => `${label} ${position}`,
  unnamedItem: "Item",
  noItems: "Nothing here yet",
  add: "Add",
  addTo: (label: string): string => `Add to ${label}`,
  addNamed: (label: string): string => `Add ${label}`,
  remove: (label: string): string => `Remove ${label}`,
  duplicate: (label: string): string => `Duplicate ${label}`,
  moveUp: (label: string): string => `Move ${label} up`,
  moveDown: (label: string): string => `Move ${label} down`,
  moved: (position: number, count: number): string => `Moved to position ${position} of ${count}`,
  removed: (label: string): string => `${label} removed`,
  actions: "Actions",
  clear: "Clear",

  addEntry: "Add entry",
  entryName: "Name",
  nameOf: (label: string): string => `Name of ${label}`,
  newEntry: "New entry",
  nameMissing: "Give this entry a name",
  nameTaken: "Another entry has this name",
  detailsOf: (label: string): string => `Details of ${label}`,
  loadedBlank: "The saved value is empty, which is not allowed here. Enter a value, or clear it",
  notJson: "This is not valid JSON",

  branchOf: (label: string): string => `${label} type`,
  branch: "Type",
  noBranch: "Not set",
  option: (position: number): string => `Option ${position}`,
  textBranch: "Text",
  numberBranch: "Number",
  booleanBranch: "Yes or no",
  choiceBranch: "Choice",
  taggedBranch: (label: string, value: string): string => `${label}: ${value}`,
  listBranch: "List",
  objectBranch: "Object",

  next: "Next",
  back: "Back",
  steps: "Steps",
  step: (position: number, count: number, title: string): string =>
    `Step ${position} of ${count}: ${title}`,

  draftRestored: "Your unsent changes are back",
  discardDraft: "Discard them",
  draftUnreadable: "A saved draft could not be read, so it was set aside",
  draftNotSaved: "Your changes can’t be saved as a draft in this browser",
};

export type FormMessages = typeof formMessages;
