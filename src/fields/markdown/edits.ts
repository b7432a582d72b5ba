export interface Selected {
  text: string;
  start: number;
  end: number;
}

/** Puts `insert` in place of the text from `start` to `end`, and then selects `selection`. */
export interface Edit {
  start: number;
  end: number;
  insert: string;
  selection: [start: number, end: number];
}

export type Command = (selected: Selected) => Edit;

/** Marks next to a space don't count, and a double click on Windows selects the space after a word. */
function trimmed({ text, start, end }: Selected): Selected & { inner: string } {
  const whole = text.slice(start, end);
  const inner = whole.trim();
  const from = inner ? start + whole.indexOf(inner) : end;
  return { text, inner, start: from, end: from + inner.length };
}

function countRun(text: string, from: number, step: 1 | -1, character: string): number {
  let count = 0;
  while (text[from + count * step] === character) count++;
  return count;
}

/** Puts a mark around the selection, or takes it away. */
export function wrapWith(mark: "**" | "*" | "`"): Command {
  return (selected) => {
    const { text, inner, start, end } = trimmed(selected);
    const size = mark.length;
    const character = mark.charAt(0);
    const run = Math.min(
      countRun(text, start - 1, -1, character),
      countRun(text, end, 1, character),
    );
    // Two stars are bold, so only an odd number of them holds an italic one.
    const isMarked = size === 1 ? run % 2 === 1 : run >= size;
    if (isMarked) {
      return {
        start: start - size,
        end: end + size,
        insert: inner,
        selection: [start - size, end - size],
      };
    }
    return { start, end, insert: mark + inner + mark, selection: [start + size, end + size] };
  };
}

const listMark = /^(?:[-*+]|\d+[.)]) /;

/** Starts each selected line with a mark in place of any `rival`, or takes the mark away. */
function startLinesWith(markOf: (index: number) => string, own: RegExp, rival = own): Command {
  return ({ text, start, end }) => {
    const from = text.slice(0, start).lastIndexOf("\n") + 1;
    // A selection that ends with a line break holds nothing of the next line.
    const nextBreak = text.indexOf("\n", Math.max(start, end - 1));
    const to = nextBreak < 0 ? text.length : nextBreak;
    const lines = text.slice(from, to).split("\n");
    const isWanted = (line: string): boolean => line !== "" || lines.length === 1;
    const isMarked = lines.filter(isWanted).every((line) => own.test(line));
    let count = 0;
    const insert = lines
      .map((line) => {
        const mark = isMarked || !isWanted(line) ? "" : markOf(count++);
        return mark + line.replace(rival, "");
      })
      .join("\n");
    const last = from + insert.length;
    return { start: from, end: to, insert, selection: [start === end ? last : from, last] };
  };
}

export const heading = startLinesWith(() => "## ", /^#{1,6} /);
export const quote = startLinesWith(() => "> ", /^> ?/);
export const bulletList = startLinesWith(() => "- ", /^[-*+] /, listMark);
export const numberedList = startLinesWith((index) => `${index + 1}. `, /^\d+[.)] /, listMark);

export const code: Command = (selected) => {
  const { inner, start, end } = trimmed(selected);
  if (!inner.includes("\n")) return wrapWith("`")(selected);
  const fence = "\n```\n";
  const selection: Edit["selection"] = [start + fence.length, end + fence.length];
  return { start, end, insert: fence + inner + fence, selection };
};

/** Selects the part that is still to be written: the words of an address, or the address of words. */
export const link: Command = (selected) => {
  const { inner, start, end } = trimmed(selected);
  const isAddress = /^https?:\/\/\S+$/.test(inner);
  const [words, address] = isAddress ? ["", inner] : [inner, "https://"];
  const insert = `[${words}](${address})`;
  const addressEnd = start + insert.length - 1;
  const selection: Edit["selection"] = words
    ? [addressEnd - address.length, addressEnd]
    : [start + 1, start + 1];
  return { start, end, insert, selection };
};
