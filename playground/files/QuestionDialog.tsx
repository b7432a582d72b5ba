import type { ReactNode } from "react";
import { Button } from "../controls/Button.js";
import type { Answers, OpenQuestion } from "./readFile.js";

const codePages = {
  "Western European": "Windows-1252",
  "Central European": "Windows-1250",
  Cyrillic: "Windows-1251",
  Greek: "Windows-1253",
  Hebrew: "Windows-1255",
  Arabic: "Windows-1256",
  Japanese: "Shift_JIS",
  "Simplified Chinese": "GBK",
  "Traditional Chinese": "Big5",
  Korean: "EUC-KR",
};

const choices: Record<keyof Answers, [label: string, answer: Answers][]> = {
  dateOrder: [
    ["Day first (31/12/2027)", { dateOrder: "dmy" }],
    ["Month first (12/31/2027)", { dateOrder: "mdy" }],
  ],
  decimal: [
    ["With a point (1,234.5)", { decimal: "." }],
    ["With a comma (1.234,5)", { decimal: "," }],
  ],
  firstYear: [1900, 1930, 1950, 2000].map((firstYear) => [
    `${firstYear} to ${firstYear + 99}`,
    { firstYear },
  ]),
  encoding: Object.entries(codePages).map(([script, encoding]) => [
    `${script} (${encoding})`,
    { encoding },
  ]),
};

interface QuestionDialogProps {
  fileName: string;
  question: OpenQuestion;
  onAnswer: (answer: Answers) => void;
  onClose: () => void;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

export function QuestionDialog(props: QuestionDialogProps): ReactNode {
  const { fileName, question, onAnswer, onClose } = props;
  const title = `Open ${fileName}`;
  return (
    <dialog
      ref={showModal}
      className="ft-dialog ft-root"
      data-size="m"
      aria-label={title}
      onClose={onClose}
    >
      <h2 className="ft-dialog-title">{title}</h2>
      <div className="ft-dialog-body answers">
        <p>{question.message}.</p>
        {choices[question.option].map(([label, answer]) => (
          <Button key={label} onClick={() => onAnswer(answer)}>
            {label}
          </Button>
        ))}
      </div>
      <div className="ft-dialog-actions">
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </dialog>
  );
}
