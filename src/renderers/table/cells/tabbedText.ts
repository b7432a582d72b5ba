// Spreadsheets copy and paste cells between tabs, and rows between line breaks.

const needsQuotes = /^"|[\t\r\n]/;

export function toTabbedText(rows: readonly (readonly string[])[]): string {
  const write = (cell: string): string =>
    needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(write).join("\t")).join("\n");
  // A last line break only ends a row, so an empty last row needs one of its own.
  return rows.length > 1 && text.endsWith("\n") ? `${text}\n` : text;
}

/** A quote that does not close at its cell's end is ordinary text. */
export function fromTabbedText(text: string): string[][] {
  const cellAndEnd = /(?:"([^"]*(?:""[^"]*)*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
  const rows: string[][] = [];
  let cells: string[] = [];
  for (let match = cellAndEnd.exec(text); match; match = cellAndEnd.exec(text)) {
    const [, quoted, plain = "", end] = match;
    cells.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\t") continue;
    rows.push(cells);
    cells = [];
    if (cellAndEnd.lastIndex === text.length) break;
  }
  return rows;
}
