// A spreadsheet runs a cell that starts with one of these, and takes it as text after an apostrophe.
// Text that already has apostrophes there gets one more, so that reading can always take one off.
const formula = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return formula.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  if (cell.startsWith("'")) return formula.test(cell) ? cell.slice(1) : cell;
  // Other programs keep a leading zero by writing the cell as ="00420".
  return cell.startsWith('="') ? cell.replace(/^="([^"]*)"$/, "$1") : cell;
}
