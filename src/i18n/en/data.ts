/** What is wrong with a CSV file or a workbook, or with one of its cells. */
export const dataMessages = {
  fileTooLarge: (megabytes: number): string =>
    `This file is larger than ${megabytes} MB. Split it into smaller ones`,
  fileEmpty: "This file is empty",
  fileIsWorkbook: "This is a workbook or an archive, not a CSV file. Save it as CSV first",
  fileNotText: "This is not a CSV file: it does not hold text",
  notWorkbook: "This is not an Excel workbook. Save it as .xlsx or as CSV",
  workbookOld: "This file is in an old Office format, such as .xls. Save it as .xlsx or as CSV",
  workbookEncrypted: "This workbook is encrypted. Save a copy without a password",
  workbookDamaged: "This workbook is damaged or incomplete. Save or download it again",
  workbookTooLarge: (megabytes: number): string =>
    `This workbook unpacks to more than ${megabytes.toLocaleString("en")} MB. Split it into smaller ones`,
  sheetTooLarge: (most: number): string =>
    `This sheet spans more than ${most.toLocaleString("en")} cells. Split it into smaller ones`,
  noSuchSheet: (name: string, sheets: string[]): string =>
    `This workbook has no sheet named “${name}”. Its sheets are: ${sheets.join(", ")}`,
  emptyHeader: (row: number): string =>
    `Row ${row.toLocaleString("en")} is empty, so it can’t be the header`,
  unknownEncoding:
    "This file’s text encoding is not recognized. Save it as UTF-8, or choose its text encoding",
  damagedText: (line: number, encoding: string): string =>
    `Line ${line} is not valid ${encoding}. Save the file as UTF-8, or choose its text encoding`,
  noHeaderMatches: (labels: string[]): string =>
    `No heading in this file matches a field. Expected headings such as: ${labels.join(", ")}`,
  brokenHeader: (row: number): string =>
    `A quotation mark in the header, in row ${row}, is out of place or never closed`,
  fieldMatchedTwice: (label: string): string => `More than one column is matched to ${label}`,
  missingColumn: (label: string): string =>
    `The file has no column for ${label}, which is required`,

  brokenQuotes: "A quotation mark in this row, or just above it, is out of place or never closed",
  underOtherHeader: (row: number): string =>
    `This row follows a second header, in row ${row.toLocaleString("en")}, which has other columns. Import that part by itself`,
  cellOutsideTable: "This row has a value beyond the table’s last column",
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
  otherCurrency: (currency: string): string => `The amount must be in ${currency}`,
  serialDate: "Format the column as dates in the spreadsheet, and save it again",
  invalidJson: "Write this value as JSON",
  formulaFailed: (text: string): string =>
    `This cell holds the error ${text}. Correct it in the spreadsheet`,
  formulaUnsaved:
    "This cell’s formula has no saved value. Open the workbook in a spreadsheet, and save it again",
  tooDeep: (most: number): string =>
    `It is nested more than ${most.toLocaleString("en")} levels deep`,
  unwritable: (name: string, problem: string): string =>
    `A value of “${name}” can’t be written. ${problem}`,
  textTooLong: (most: number): string =>
    `A workbook’s cell holds at most ${most.toLocaleString("en")} characters. Export as CSV instead`,
  tooManyForSheet: (mostRows: number, mostColumns: number): string =>
    `A sheet holds at most ${mostRows.toLocaleString("en")} rows and ${mostColumns.toLocaleString("en")} columns. Export as CSV instead`,
};

export type DataMessages = typeof dataMessages;
