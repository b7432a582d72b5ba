import type { Choice } from "./choices.js";

/** A line of a list: a choice, or the heading of the group that follows. */
export interface Row {
  /** Its place among all rows. */
  place: number;
  /** Its choice's place among the choices; for a heading, that of the group's first. */
  index: number;
  group?: string;
  choice?: Choice;
}

export function rowsOf(choices: readonly Choice[]): Row[] {
  const rows: Row[] = [];
  choices.forEach((choice, index) => {
    const { group } = choice;
    if (group !== undefined && group !== choices[index - 1]?.group) {
      rows.push({ place: rows.length, index, group });
    }
    rows.push({ place: rows.length, index, group, choice });
  });
  return rows;
}

/** The rows around `top`, and the active one wherever it is, since the input refers to it. */
export function rowsInView(rows: Row[], top: number, active: Row | undefined): Row[] {
  const near = rows.slice(Math.max(top - 15, 0), top + 30);
  if (!active || near.includes(active)) return near;
  return active.place < top ? [active, ...near] : [...near, active];
}
