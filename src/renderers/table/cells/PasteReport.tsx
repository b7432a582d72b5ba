"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Notice } from "../../../ui/Notice.js";
import { useTableMessages } from "../useTableMessages.js";

export interface PasteOutcome {
  pasted: number;
  outside: number;
  /** A line for each cell, with its text, which would otherwise be lost. */
  refusals: readonly string[];
  /** Set when the whole paste was refused: the most cells that one may have. */
  limit?: number;
}

/** Says which cells of a paste were not saved, and why. */
export function PasteReport({
  outcome,
  onClose,
}: {
  outcome: PasteOutcome;
  onClose: () => void;
}): ReactNode {
  const { pasted, outside, refusals, limit } = outcome;
  const messages = useTableMessages();
  return (
    <Notice
      tone="warning"
      role="alert"
      className="ft-table-paste-report"
      title={limit ? messages.pasteTooLarge(limit) : messages.notPasted(outside + refusals.length)}
    >
      {(refusals.length > 0 || outside > 0) && (
        <ul tabIndex={refusals.length > 5 ? 0 : undefined}>
          {refusals.map((text, index) => (
            <li key={index}>{text}</li>
          ))}
          {outside > 0 && <li>{messages.pasteOutside(outside)}</li>}
        </ul>
      )}
      <div className="ft-table-paste-end">
        {pasted > 0 && <span>{messages.pasted(pasted)}</span>}
        <Button variant="link" onClick={onClose}>
          {messages.close}
        </Button>
      </div>
    </Notice>
  );
}
