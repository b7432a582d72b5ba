// A spreadsheet runs a cell that starts with one of these, and takes it as text after an apostrophe.
// Text that already has apostrophes there gets one more, so that reading can always take one off.
const formula = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

// A spreadsheet that splits at another separator than ours ignores our quotes, and so starts cells
// inside the text. There, a sign before plain words or a number runs nothing, and is left alone.
const separator = String.raw`[,;|\t\r\n]`;
const innerFormula = String.raw`'*(?:[ "]*[=＝]| *[+\-@＋－＠][^,;\t\r\n]*?[(|!+*^&=<>])`;
const beforeInnerFormula = new RegExp(`${separator}(?=${innerFormula})`, "g");
const innerGuard = new RegExp(`(${separator})'(?=${innerFormula})`, "g");

export function guardFormula(text: string): string {
  if (!/[=+\-@＝＋－＠\t\r]/.test(text)) return text;
  const guarded = text.replace(beforeInnerFormula, "$&'");
  return formula.test(guarded) ? `'${guarded}` : guarded;
}

export function unguardFormula(cell: string): string {
  // Other programs keep a leading zero by writing the cell as ="00420".
  if (cell.startsWith('="')) return cell.replace(/^="([^"]*)"$/, "$1");
  if (!cell.includes("'")) return cell;
  const text = cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell;
  return text.replace(innerGuard, "$1");
}
