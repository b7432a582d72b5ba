import type { Hints } from "../../schema/index.js";
import { quote } from "../../schema/suggest.js";
import type { Conversion } from "../Conversion.js";
import type { DataPath } from "../fields.js";
import type { Placement, Section } from "./Placement.js";

/** One property of an object, with the controls that show it or parts of it. */
export interface Member {
  key: string;
  placements: [Placement, ...Placement[]];
}

interface Run {
  section: Section | undefined;
  members: Member[];
}

/** Neighbours that stand in the same section, or in none. */
function runsOf(members: Member[], sectionOf: (one: Placement) => Section | undefined): Run[] {
  const runs: Run[] = [];
  for (const member of members) {
    const section = sectionOf(member.placements[0]);
    const last = runs.at(-1);
    if (last && last.section === section) last.members.push(member);
    else runs.push({ section, members: [member] });
  }
  return runs;
}

/** With tabs or steps, nothing stands outside them: loose fields join the nearest. */
function joinLooseFields(conversion: Conversion, runs: Run[]): Run[] {
  const pages = runs.filter(({ section }) => section);
  runs.forEach((run, index) => {
    if (run.section) return;
    const before = runs[index - 1];
    if (before) before.members.push(...run.members);
    else pages[0]?.members.unshift(...run.members);
    for (const { placements } of run.members) {
      const title = quote((before ?? pages[0])?.section?.title);
      conversion.note(
        placements[0].at,
        `No field can stand outside the tabs or steps, so this one joins ${title}.`,
      );
    }
  });
  return pages;
}

/**
 * Gives an object its `order`, or its `layout` if sections lie in it.
 * @returns the sections that it draws.
 */
export function layOut(
  conversion: Conversion,
  path: DataPath,
  members: Member[],
  hiddenKeys: string[],
  isOpen: (section: Section) => boolean,
): Section[] {
  const open = (placement: Placement): Section[] => placement.sections.filter(isOpen);
  const firsts = members.map(({ placements }) => placements[0]);
  const pages = firsts.flatMap(open).find((section) => section.pages)?.pages;
  const sectionOf = (placement: Placement): Section | undefined =>
    open(placement).findLast((section) => section.pages === pages);

  const found = runsOf(members, sectionOf);
  const runs = pages ? joinLooseFields(conversion, found) : found;
  const drawn = runs.flatMap(({ section }) => section ?? []);
  const [first] = drawn;
  if (!first) {
    const order = members.map(({ key }) => key);
    if (firsts[0] && order.length > 1) conversion.set(path, { order }, firsts[0].at);
    return [];
  }

  for (const { key, placements } of members) {
    const stray = placements.find((one) => sectionOf(one) !== sectionOf(placements[0]));
    if (stray && placements.every((one) => one.path.length > path.length + 1)) {
      conversion.note(
        stray.at,
        `The fields of ${quote(key)} stay together, in the section of the first. To part them, place them with SchemaField.`,
      );
    }
  }
  // Unlisted, a hidden field would join the last section, and keep it on screen against its rule.
  const isAlwaysShown = ({ members: own }: Run): boolean =>
    own.some(({ placements }) => placements[0].showRules.length === 0);
  const home = runs.find(isAlwaysShown) ?? runs[0];
  const layout: Hints["layout"] = {
    type: pages?.type ?? "sections",
    sections: runs.map((run) => ({
      title: run.section?.title ?? "",
      ...(run.section?.description !== undefined && { description: run.section.description }),
      fields: [...run.members.map(({ key }) => key), ...(run === home ? hiddenKeys : [])],
    })),
  };
  conversion.set(path, { layout }, pages?.at ?? first.at);
  return drawn;
}
