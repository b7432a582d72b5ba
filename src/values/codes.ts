import type { Edit } from "./masks.js";
import { compactCode } from "./text.js";

export interface CodeRules {
  length: number;
  digitsOnly?: boolean;
}

/** Why text is no code, or undefined if it is one or the start of one. */
export function codeError(text: string, rules: CodeRules): "notDigits" | "tooLong" | undefined {
  if (rules.digitsOnly && /\D/.test(text)) return "notDigits";
  return text.length > rules.length ? "tooLong" : undefined;
}

/**
 * Drops spaces and dashes from an edit, and refuses a key that doesn't belong. A paste that
 * doesn't belong is kept whole, since a part of it would be another code.
 */
export function editCode(before: string, edit: Edit, rules: CodeRules): Edit {
  const text = compactCode(edit.text);
  const isOneKey = edit.text.slice(0, edit.caret - 1) + edit.text.slice(edit.caret) === before;
  if (isOneKey && codeError(text, rules)) return { text: before, caret: edit.caret - 1 };
  return { text, caret: compactCode(edit.text.slice(0, edit.caret)).length };
}
