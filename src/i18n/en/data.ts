/** What is wrong with a CSV file, or with one of its cells. */
export const dataMessages = {
  fileTooLarge: (megabytes: number): string =>
    `This file is larger than ${megabytes} MB. Split it into smaller ones`,
  fileEmpty: "This file is empty",
  fileIsWorkbook: "This is a workbook or an archive, not a CSV file. Save it as CSV first",
  fileNotText: "This is not a CSV file: it does not hold text",
  unknownEncoding:
    "This file is not in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or choose its text encoding",
  damagedText: (line: number, encoding: string): string =>
    `Line ${line} is not valid ${encoding}. Save the file as UTF-8, or choose its text encoding`,
  noHeaderMatches: (labels: string[]): string =>
    `No heading in this file matches a field. Expected headings such as: ${labels.join(", ")}`,
  brokenHeader: (row: number): string =>
    `A quotation mark in the header, in row ${row}, is out of place or never closed`,
  fieldMatchedTwice: (label: string): string => `More than one column is matched to ${label}`,
  missingColumn: (label: string): string =>
    `The file has no column for ${label}, which is required`,

  brokenQuotes:
    "A quotation mark in this row is out of place or never closed, so the rows after it may have run into it",
  extraCells: (found: number, expected: number): string =>
    `This row has ${found} cells, but the header has ${expected}. Put quotation marks around text that holds the separator`,

  unreadable: (text: string, problem: string): string => `“${text}” can’t be read. ${problem}`,
  ambiguousDate: (text: string, dayFirst: string, monthFirst: string): string =>
    `“${text}” could be ${dayFirst} or ${monthFirst}. Choose how dates are written`,
  ambiguousNumber: (text: string): string =>
    `The mark in “${text}” could start the decimals or set off thousands. Choose how decimals are written`,
  shortYear: (text: string): string =>
    `The year in “${text}” has no century. Write it in full, or choose what two-digit years stand for`,
  skippedTime: (text: string, zone: string): string =>
    `“${text}” never happens in ${zone}, because the clocks change then`,
  serialDate: "Format the column as dates in the spreadsheet, and save it again",
  invalidJson: "Write this value as JSON",
};

export type DataMessages = typeof dataMessages;
