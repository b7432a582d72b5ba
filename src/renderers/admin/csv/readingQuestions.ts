import { encodings } from "../../../data/csv/file/detectEncoding.js";
import type { FileFormat } from "../../../data/csv/format.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";
import type { ImportSettings } from "./useImportPreview.js";

type SettingName = Exclude<keyof ImportSettings, "columns">;

export interface Answer {
  value: string;
  label: string;
  settings: ImportSettings;
}

/** One thing about how a file is written, which the user may settle. */
export interface Question {
  name: SettingName;
  label: string;
  answers: Answer[];
  /** The label of what the reader decided, or of what holds without an answer. */
  decided: string | undefined;
}

const headerRowsOffered = 30;

function ask<Name extends SettingName>(
  name: Name,
  label: string,
  choices: readonly (readonly [value: NonNullable<ImportSettings[Name]>, label: string])[],
  decided?: ImportSettings[Name],
): Question {
  const answers = choices.map(([value, text]) => ({
    value: String(value),
    label: text,
    settings: { [name]: value },
  }));
  const [, known] = choices.find(([value]) => value === decided) ?? [];
  return { name, label, answers, decided: known ?? decided?.toString() };
}

function textQuestions(format: FileFormat | undefined, messages: AdminMessages): Question[] {
  const delimiters = [
    [",", messages.commas],
    [";", messages.semicolons],
    ["\t", messages.tabs],
    ["|", messages.bars],
  ] as const;
  const codePages = encodings.map((encoding) => [encoding, encoding] as const);
  return [
    ask("encoding", messages.encoding, codePages, format?.encoding),
    ask("delimiter", messages.delimiter, delimiters, format?.delimiter),
  ];
}

export function readingQuestions(
  format: FileFormat | undefined,
  messages: AdminMessages,
): Question[] {
  const sheets = format?.sheets?.map((name) => [name, name] as const);
  const headerRows = Array.from(
    { length: Math.max(headerRowsOffered, format?.headerRow ?? 0) + 1 },
    (_, row) => [row, row === 0 ? messages.noHeader : messages.headerInRow(row)] as const,
  );
  const dateOrders = [
    ["dmy", messages.dayFirst],
    ["mdy", messages.monthFirst],
  ] as const;
  const decimals = [
    [".", messages.decimalPoint],
    [",", messages.decimalComma],
  ] as const;
  const centuries = [1900, 1930, 1950, 2000].map(
    (first) => [first, messages.yearRange(first, first + 99)] as const,
  );
  return [
    ...(sheets
      ? [ask("sheet", messages.sheet, sheets, format?.sheet)]
      : textQuestions(format, messages)),
    ask("headerRow", messages.header, headerRows, format?.headerRow),
    ask("dateOrder", messages.dateOrder, dateOrders, format?.dateOrder),
    ask("decimal", messages.decimalMark, decimals, format?.decimal),
    ask("firstYear", messages.firstYear, centuries),
    ask("keepTotals", messages.totals, [[true, messages.keepTotals]]),
  ];
}

/** The settings after an answer. What was said about another layout no longer holds. */
export function withAnswer(
  settings: ImportSettings,
  name: SettingName,
  answer: Answer | undefined,
): ImportSettings {
  const changesColumns = name === "sheet" || name === "delimiter" || name === "headerRow";
  return {
    ...settings,
    ...(changesColumns && { columns: undefined }),
    ...(name === "sheet" && { headerRow: undefined }),
    [name]: undefined,
    ...answer?.settings,
  };
}
