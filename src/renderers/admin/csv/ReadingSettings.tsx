"use client";

import { useId, useState, type ReactNode } from "react";
import type { FileFormat } from "../../../data/csv/format.js";
import type { CsvOptionName } from "../../../data/csv/options.js";
import { Field } from "../../../ui/Field.js";
import { Select } from "../../../ui/Select.js";
import { useAdminMessages } from "../state/context.js";
import { readingQuestions, withAnswer, type Question } from "./readingQuestions.js";
import type { ImportSettings } from "./useImportPreview.js";

interface ReadingSettingsProps {
  settings: ImportSettings;
  format: FileFormat | undefined;
  unsettled: readonly CsvOptionName[];
  onChange: (settings: ImportSettings) => void;
}

/** A code page is always a guess, and so is which of several sheets is meant. */
function isGuessed(format: FileFormat | undefined): boolean {
  const { encoding = "UTF", sheets = [], headerRow } = format ?? {};
  return !encoding.startsWith("UTF") || sheets.length > 1 || headerRow === 0;
}

/** Says how the file was read, such as whether 03/04 is in March, and lets the user change it. */
export function ReadingSettings({
  settings,
  format,
  unsettled,
  onChange,
}: ReadingSettingsProps): ReactNode {
  const messages = useAdminMessages();
  const id = useId();
  // It opens by itself, and stays open while the file is read again.
  const [wasAsked, setAsked] = useState(false);
  const needsLook = isGuessed(format) || unsettled.some((name) => name !== "columns");
  if (!wasAsked && needsLook) setAsked(true);
  const questions = readingQuestions(format, messages);

  function unansweredLabel({ name, decided }: Question, isUnsettled: boolean): string {
    if (name === "keepTotals") return messages.omitTotals;
    if (isUnsettled) return messages.undecided;
    const isDetected = decided !== undefined && settings[name] === undefined;
    return isDetected ? messages.detected(decided) : messages.detect;
  }

  const controls = questions.map((question) => {
    const { name, label, answers } = question;
    const isUnsettled = unsettled.some((one) => one === name);
    function choose(value: string): void {
      const answer = answers.find((one) => one.value === value);
      onChange(withAnswer(settings, name, answer));
    }
    return (
      <Field key={name} id={id + name} label={label}>
        <Select
          id={id + name}
          size="m"
          stretch
          aria-invalid={isUnsettled || undefined}
          options={[{ value: "", label: unansweredLabel(question, isUnsettled) }, ...answers]}
          value={String(settings[name] ?? "")}
          onChange={choose}
        />
      </Field>
    );
  });

  return (
    <details className="ft-admin-reading" open={wasAsked}>
      <summary className="ft-admin-summary">
        {messages.fileFormat}{" "}
        <span className="ft-admin-decided">
          {questions.flatMap(({ decided }) => decided ?? []).join(" · ")}
        </span>
      </summary>
      <div className="ft-admin-settings">{controls}</div>
    </details>
  );
}
