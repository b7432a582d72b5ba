/** Commas, in the scripts that have one of their own, and what parts a spreadsheet's cells. */
const separator = /[,，、،\t\r\n]/;

/** Typed or pasted text, cut into the tags that are complete and the text after the last comma. */
export function splitTags(text: string): { complete: string[]; rest: string } {
  const complete = text.split(separator);
  const rest = complete.pop() ?? "";
  return { complete, rest };
}
