import { plural } from "../plural.js";

export const inputMessages = {
  close: "Close",
  clear: "Clear",
  retry: "Try again",
  remove: (name: string): string => `Remove ${name}`,
  showPassword: "Show password",
  hidePassword: "Hide password",

  notANumber: "This is not a number",
  notWhole: "Enter a whole number",
  tooManyDigits: "This number has too many digits to be stored exactly",
  digitsOnly: "Enter digits only",
  codeTooLong: (length: number): string =>
    plural("en", length, {
      one: "Enter at most # character",
      other: "Enter at most # characters",
    }),

  incompleteDate: "Enter a complete, valid date",
  incompleteTime: "Enter a complete, valid time",
  incompleteMoment: "Enter a complete, valid date and time",
  skippedTime: (zone: string): string =>
    `This time doesn't exist in ${zone}, because the clocks go forward`,
  repeatedTime: "This time occurs twice",
  earlierTime: (offset: string): string => `Earlier (${offset})`,
  laterTime: (offset: string): string => `Later (${offset})`,
  tooEarly: (limit: string): string => `Enter ${limit} or later`,
  tooLate: (limit: string): string => `Enter ${limit} or earlier`,
  timezone: (zone: string): string => `Time zone: ${zone}`,
  searchTimezone: "Search time zones",

  shortYear: "Enter the year with four digits",
  dateOrder: (pattern: string): string => `Enter the date as ${pattern}`,
  // What stands for each part of a date and a time in a placeholder.
  yearLetters: "YYYY",
  monthLetters: "MM",
  dayLetters: "DD",
  hourLetters: "hh",
  minuteLetters: "mm",
  calendar: "Calendar",
  month: "Month",
  year: "Year",
  previousMonth: "Previous month",
  nextMonth: "Next month",
  today: "Today",

  invalidPhone: "Enter a valid phone number",
  phoneExtension: "Leave out the extension, which can't be saved with the number",
  checkingPhone: "This number is still being checked",
  uncheckedPhone: "This number couldn't be checked. Check your connection and try again",
  country: (name: string): string => `Country: ${name}`,
  chooseCountry: "Choose a country",
  searchCountry: "Search Country",

  emptyOption: "Select…",
  options: "Options",
  showOptions: "Show options",
  noOptions: "No results",
  loadingOptions: "Loading…",
  moreOptions: "Load more",
  optionsFailed: "The options couldn't be loaded",
  notAnOption: "Choose one of the options",

  addTag: "Press Enter to add it",
  pickColor: "Pick a colour",
  notAColor: "Enter a colour such as 3366ff",
  chooseImage: "Choose an image",
  imageAddress: "Image address",
  embeddedImage: "Embedded image",

  formatting: "Formatting",
  preview: "Preview",
  emptyPreview: "Nothing to preview",
  bold: "Bold",
  italic: "Italic",
  heading: "Heading",
  link: "Link",
  code: "Code",
  quote: "Quote",
  bulletList: "Bulleted list",
  numberedList: "Numbered list",

  chooseFile: "Choose a file or drop it here",
  chooseFiles: "Choose files or drop them here",
  noFile: "No file",
  unnamedFile: "File",
  uploading: (name: string): string => `${name} is still loading`,
  uploadProgress: (name: string): string => `Loading ${name}`,
  uploadFailed: (name: string): string => `${name} couldn't be loaded. Try again or remove it`,
  wrongFileType: (name: string, accepted: string): string =>
    `${name} was not added: the accepted types are ${accepted}`,
  fileTooLarge: (name: string, limit: string): string =>
    `${name} was not added: it is larger than ${limit}`,
  tooManyFiles: (name: string, limit: number): string => {
    const files = plural("en", limit, { one: "# file", other: "# files" });
    return `${name} was not added: the limit is ${files}`;
  },
};

export type InputMessages = typeof inputMessages;
