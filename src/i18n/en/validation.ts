import { plural } from "../plural.js";

/** What is wrong with a value, and the words in which values are shown. */
export const validationMessages = {
  required: "This field is required",
  mustTick: "Tick this box to continue",
  invalid: "This value is not valid",
  tooDeep: (limit: number) => `Too deeply nested to be checked. The limit is ${limit} levels`,
  notChecked: "This could not be checked. Review what you entered, or try again",
  notAllowed: "This value is not allowed",
  unknownKey: "This entry is not allowed here",
  badKey: "This name is not allowed",
  choice: "Choose one of the options",
  constant: (value: string): string => `This must be ${value}`,
  ambiguous: "This fits more than one of the alternatives. Fill in only one",
  oneRequired: (labels: string[]): string => `Fill in at least one of these: ${labels.join(", ")}`,
  notTogether: (labels: string[]): string =>
    `Leave out at least one of these: ${labels.join(", ")}`,
  computed: (value: string): string => `This should come to ${value}`,

  text: "Enter text",
  number: "Enter a number",
  integer: "Enter a whole number",
  boolean: "Choose yes or no",
  list: "This must be a list",
  object: "This must be a group of fields",
  empty: "Leave this empty",
  tooManyDigits: "This number has more digits than can be stored exactly",

  minimum: (limit: string): string => `Enter ${limit} or more`,
  maximum: (limit: string): string => `Enter ${limit} or less`,
  above: (limit: string): string => `Enter more than ${limit}`,
  below: (limit: string): string => `Enter less than ${limit}`,
  multipleOf: (step: string): string => `Enter a multiple of ${step}`,
  earliest: (limit: string): string => `Enter ${limit} or later`,
  latest: (limit: string): string => `Enter ${limit} or earlier`,
  minLength: (count: number): string =>
    plural("en", count, {
      one: "Enter at least # character",
      other: "Enter at least # characters",
    }),
  maxLength: (count: number): string =>
    plural("en", count, { one: "Enter at most # character", other: "Enter at most # characters" }),
  minItems: (count: number): string =>
    plural("en", count, { one: "Add at least # item", other: "Add at least # items" }),
  maxItems: (count: number): string =>
    plural("en", count, { one: "Keep at most # item", other: "Keep at most # items" }),
  minEntries: (count: number): string =>
    plural("en", count, { one: "Fill in at least # entry", other: "Fill in at least # entries" }),
  maxEntries: (count: number): string =>
    plural("en", count, { one: "Keep at most # entry", other: "Keep at most # entries" }),
  minContains: (count: number): string =>
    plural("en", count, {
      one: "Include at least # item of the required kind",
      other: "Include at least # items of the required kind",
    }),
  maxContains: (count: number): string =>
    plural("en", count, {
      one: "Include at most # item of that kind",
      other: "Include at most # items of that kind",
    }),
  repeated: "This is already in the list",

  pattern: (pattern: string): string => `Match the pattern ${pattern}`,
  format: (format: string): string => `Enter a valid ${format}`,
  email: "Enter an email address, such as name@example.com",
  url: "Enter a full address, such as https://example.com",
  date: "Enter a valid date",
  time: "Enter a valid time",
  timeOffset: "This time has no offset from UTC. Enter it again to add one",
  moment: "Enter a valid date and time",
  phone: "Enter a valid phone number",
  passport: "Enter a valid passport number",
  digits: "Enter digits only",
  code: (count: number): string =>
    plural("en", count, { one: "Enter # digit", other: "Enter # digits" }),
  mask: (shape: string): string => `Fill in every place: ${shape}`,
  fileTooLarge: (name: string, limit: string): string => `${name} is larger than ${limit}`,
  fileType: (name: string): string => `${name} is not an accepted type of file`,

  yes: "Yes",
  no: "No",
  none: "None",
  rating: (count: string, max: string): string => `${count} out of ${max}`,
  emptyText: "Empty text",
  color: "Enter a colour such as 3366ff",
  imageAddress: "Enter a web address, or choose an image",
  brokenImage: "The image couldn't be loaded",
  image: "Image",
  file: "File",
};

export type ValidationMessages = typeof validationMessages;
