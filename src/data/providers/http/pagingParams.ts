/** How a request says where its rows start. */
export type Position =
  /** With no `first`, pages are taken to start at 1, and that is checked once. */
  | { style: "page"; name: string; first?: number | undefined }
  | { style: "offset"; name: string }
  /** `lastRowKey` is for a cursor that is a field of the last row read, such as its id. */
  | { style: "cursor"; name: string; lastRowKey?: string | undefined }
  | { style: "none" };

/** The usual names of paging's parameters. */
export const pagingNames = {
  offset: /^(offset|skip|start|start_?(index|at)|_start|\$skip|page\[offset\])$/i,
  page: /^(_?page|page_?(number|num|no|index)|page\[number\])$/i,
  cursor:
    /^(cursor|after|starting_?after|since|(page|next|continuation)_?token|page\[(cursor|after)\])$/i,
};

export function isCount(text: string): boolean {
  return /^\d+$/.test(text);
}

/** The paging that a link to the second page shows, by a parameter other than `ignored`. */
export function positionInLink(
  link: URLSearchParams,
  ignored: string | undefined,
): Position | undefined {
  for (const [name, value] of link) {
    if (name === ignored) continue;
    const isPage = pagingNames.page.test(name);
    const isOffset = pagingNames.offset.test(name);
    if (isPage && (value === "1" || value === "2"))
      return { style: "page", name, first: Number(value) - 1 };
    if (isOffset && isCount(value)) return { style: "offset", name };
    if (isPage || isOffset || pagingNames.cursor.test(name)) return { style: "cursor", name };
  }
  return undefined;
}
