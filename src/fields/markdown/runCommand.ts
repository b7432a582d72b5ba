import type { Command } from "./edits.js";

/** Edits a textarea as typing would. */
export function runCommand(area: HTMLTextAreaElement, command: Command): void {
  const edit = command({ text: area.value, start: area.selectionStart, end: area.selectionEnd });
  if (area.value.slice(edit.start, edit.end) === edit.insert) return;
  area.focus();
  area.setSelectionRange(edit.start, edit.end);
  // Deprecated, but nothing else adds a step to the browser's own undo history. jsdom lacks it.
  const name = edit.insert === "" ? "delete" : "insertText";
  if (!area.ownerDocument.execCommand?.(name, false, edit.insert)) {
    area.setRangeText(edit.insert);
    area.dispatchEvent(new Event("input", { bubbles: true }));
  }
  area.setSelectionRange(...edit.selection);
}
