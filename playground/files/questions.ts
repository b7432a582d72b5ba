import type { Answers, TableReading } from "./readTables.js";

export interface Question {
  name: keyof Answers;
  label: string;
  choices: { value: string; label: string; answer: Answers }[];
  /** The choice that is in force: the user's, or else the reader's. */
  value: string | undefined;
  /** Some rows can't be read without an answer. */
  isOpen: boolean;
}

const codePages = {
  "UTF-8": "Unicode",
  "UTF-16LE": "Unicode",
  "UTF-16BE": "Unicode",
  "Windows-1252": "Western European",
  Macintosh: "Western European",
  "Windows-1250": "Central European",
  "Windows-1257": "Baltic",
  "Windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  "Windows-1253": "Greek",
  "Windows-1254": "Turkish",
  "Windows-1255": "Hebrew",
  "Windows-1256": "Arabic",
  "Windows-874": "Thai",
  Shift_JIS: "Japanese",
  "EUC-JP": "Japanese",
  GBK: "Simplified Chinese",
  Big5: "Traditional Chinese",
  "EUC-KR": "Korean",
};

/** Everything about how a table is written that the user can change. */
export function questionsAbout({ sheet, answers, format, errors }: TableReading): Question[] {
  const decided: Answers = { keepTotals: false, ...format };

  function ask<Name extends keyof Answers>(
    name: Name,
    label: string,
    known: (readonly [value: NonNullable<Answers[Name]>, label: string])[],
  ): Question {
    const value = answers[name] ?? decided[name];
    const isKnown = value === undefined || known.some(([one]) => one === value);
    const choices = [...known, ...(isKnown ? [] : [[value, String(value)] as const])].map(
      ([one, text]) => ({ value: String(one), label: text, answer: { [name]: one } }),
    );
    const isOpen = errors.some(({ option }) => option === name);
    return { name, label, choices, value: value?.toString(), isOpen };
  }

  const aboutText = [
    ask(
      "encoding",
      "Text encoding",
      Object.entries(codePages).map(([name, script]) => [name, `${script} (${name})`]),
    ),
    ask("delimiter", "Cells are separated by", [
      [",", "Commas"],
      [";", "Semicolons"],
      ["\t", "Tabs"],
      ["|", "Vertical bars"],
    ]),
  ];
  return [
    ...(sheet === undefined ? aboutText : []),
    ask(
      "headerRow",
      "Header",
      Array.from({ length: 31 }, (_, row) => [row, row === 0 ? "No header" : `Row ${row}`]),
    ),
    ask("dateOrder", "Dates are written", [
      ["dmy", "Day first (31/12/2027)"],
      ["mdy", "Month first (12/31/2027)"],
    ]),
    ask("decimal", "Decimals are written", [
      [".", "With a point (1,234.5)"],
      [",", "With a comma (1.234,5)"],
    ]),
    ask(
      "firstYear",
      "Two-digit years stand for",
      [1900, 1930, 1950, 2000].map((first) => [first, `${first} to ${first + 99}`]),
    ),
    ask("keepTotals", "Totals and notes", [
      [false, "Leave them out"],
      [true, "Read them as rows"],
    ]),
  ];
}
