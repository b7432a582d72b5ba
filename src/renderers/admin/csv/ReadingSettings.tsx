"use client";

import { useId, useState, type ReactNode } from "react";
import type { CsvOptionName } from "../../../data/csv/options.js";
import { useAdminMessages } from "../state/context.js";
import type { ImportSettings } from "./useImportPreview.js";
import { Field } from "../../../ui/Field.js";
import { Select } from "../../../ui/Select.js";

interface Answer {
  label: string;
  settings: ImportSettings;
}

interface ReadingSettingsProps {
  settings: ImportSettings;
  unsettled: readonly CsvOptionName[];
  onChange: (settings: ImportSettings) => void;
}

const encodings = [
  "UTF-8",
  "UTF-16LE",
  "Windows-1252",
  "Windows-1250",
  "Windows-1251",
  "Windows-1253",
  "Windows-1254",
  "Windows-1255",
  "Windows-1256",
  "Windows-1257",
  "Windows-874",
  "Macintosh",
  "Shift_JIS",
  "GBK",
  "Big5",
  "EUC-KR",
];

/** Lets the user say how the file is written, such as whether 03/04 is in March or in April. */
export function ReadingSettings({
  settings,
  unsettled,
  onChange,
}: ReadingSettingsProps): ReactNode {
  const messages = useAdminMessages();
  const id = useId();
  // It opens by itself, and stays open while the file is read again.
  const [wasAsked, setAsked] = useState(false);
  if (!wasAsked && unsettled.some((name) => name !== "columns")) setAsked(true);

  const questions: [name: Exclude<CsvOptionName, "columns">, label: string, answers: Answer[]][] = [
    [
      "dateOrder",
      messages.dateOrder,
      [
        { label: messages.dayFirst, settings: { dateOrder: "dmy" } },
        { label: messages.monthFirst, settings: { dateOrder: "mdy" } },
      ],
    ],
    [
      "decimal",
      messages.decimalMark,
      [
        { label: messages.decimalPoint, settings: { decimal: "." } },
        { label: messages.decimalComma, settings: { decimal: "," } },
      ],
    ],
    [
      "firstYear",
      messages.firstYear,
      [1900, 1930, 1950, 2000].map((firstYear) => ({
        label: messages.yearRange(firstYear, firstYear + 99),
        settings: { firstYear },
      })),
    ],
    [
      "encoding",
      messages.encoding,
      encodings.map((encoding) => ({ label: encoding, settings: { encoding } })),
    ],
  ];

  const controls = questions.map(([name, label, answers]) => {
    const isUnsettled = unsettled.includes(name);
    const options = [
      { value: "", label: isUnsettled ? messages.undecided : messages.detect },
      ...answers.map((answer) => ({ value: String(answer.settings[name]), label: answer.label })),
    ];
    function choose(value: string): void {
      const answer = answers.find((one) => String(one.settings[name]) === value);
      onChange({ ...settings, [name]: undefined, ...answer?.settings });
    }
    return (
      <Field key={name} id={id + name} label={label}>
        <Select
          id={id + name}
          size="m"
          stretch
          aria-invalid={isUnsettled || undefined}
          options={options}
          value={String(settings[name] ?? "")}
          onChange={choose}
        />
      </Field>
    );
  });

  return (
    <details open={wasAsked}>
      <summary className="ft-admin-summary">{messages.fileFormat}</summary>
      <div className="ft-admin-settings">{controls}</div>
    </details>
  );
}
