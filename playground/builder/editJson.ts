import { createScanner, findNodeAtLocation, parseTree, type Node } from "jsonc-parser";
import { rangeOf } from "../sources/parse.js";
import { printJson } from "../sources/printJson.js";
import { lineAt, type Range } from "../sources/problems.js";
import type { Path } from "../sources/values.js";

// These change only the text that they must, so that comments and layout stay as they were written.

export function nodeAt(text: string, path: Path): Node | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree && findNodeAtLocation(tree, [...path]);
}

function splice(text: string, { from, to }: Range, insert: string): string {
  return text.slice(0, from) + insert + text.slice(to);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineAt(text, offset).from))?.[0] ?? "";
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(lineAt(text, offset).from, offset).trim() === "";
}

/** A member together with the comment lines right above it. */
function extentOf(text: string, member: Node): Range {
  const range = rangeOf(member);
  const comments = /(?<=\n[ \t]*)(?:\/\/.*\n[ \t]*)+$/.exec(text.slice(0, range.from));
  return { from: comments?.index ?? range.from, to: range.to };
}

/** The offset of the comma that follows `offset`, past any space and comments. */
function commaAfter(text: string, offset: number): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}

function addMember(
  text: string,
  holder: Node,
  index: number,
  label: string,
  value: unknown,
): string {
  const members = holder.children ?? [];
  const neighbour = members[index] ?? members.at(-1);
  if (!neighbour) {
    const indent = indentAt(text, holder.offset);
    const member = label + printJson(value, `${indent}  `, label.length);
    const inside = { from: holder.offset + 1, to: holder.offset + holder.length - 1 };
    const comments = text.slice(inside.from, inside.to).trimEnd();
    return splice(text, inside, `${comments}\n${indent}  ${member}\n${indent}`);
  }
  const indent = indentAt(text, neighbour.offset);
  const member = label + printJson(value, indent, label.length);
  const gap = startsLine(text, neighbour.offset) ? `\n${indent}` : " ";
  const { from, to } = extentOf(text, neighbour);
  if (index < members.length) return splice(text, { from, to: from }, `${member},${gap}`);
  // A comment at the end of the last member's line stays on that line.
  const [tail = "", comma] = /^(,)?[ \t]*\/\/.*/.exec(text.slice(to)) ?? [];
  const next = tail === "" ? gap : `\n${indent}`;
  const added = comma ? `${tail}${next}${member},` : `,${tail}${next}${member}`;
  return splice(text, { from: to, to: to + tail.length }, added);
}

export function insertItem(text: string, list: Path, index: number, value: unknown): string {
  const holder = nodeAt(text, list);
  if (holder?.type !== "array") return setValue(text, list, [value]);
  return addMember(text, holder, index, "", value);
}

export function setValue(text: string, path: Path, value: unknown): string {
  if (value === undefined) return removeValue(text, path);
  const label = `${JSON.stringify(path.at(-1))}: `;
  const node = nodeAt(text, path);
  if (node) {
    return splice(text, rangeOf(node), printJson(value, indentAt(text, node.offset), label.length));
  }
  const holder = nodeAt(text, path.slice(0, -1));
  return holder?.type === "object" ? addMember(text, holder, Infinity, label, value) : text;
}

export function removeValue(text: string, path: Path): string {
  const node = nodeAt(text, path);
  const member = node?.parent?.type === "property" ? node.parent : node;
  if (!member) return text;
  const members = member.parent?.children ?? [];
  const previous = members[members.indexOf(member) - 1];
  const { from, to } = extentOf(text, member);
  const comma = commaAfter(text, to);
  const end = comma === undefined ? to : comma + 1;
  const remark = startsLine(text, from) ? /^[ \t]*\/\/.*/.exec(text.slice(end))?.[0] : undefined;
  // A line break before it is kept if it ends a comment that something else would then join.
  const isAlone = text.slice(end + (remark?.length ?? 0), lineAt(text, end).to).trim() === "";
  const start = isAlone || !startsLine(text, from) ? text.slice(0, from).trimEnd().length : from;
  const without = splice(text, { from: start, to: end + (remark?.length ?? 0) }, "");
  const dangling = comma === undefined && previous && commaAfter(text, rangeOf(previous).to);
  return dangling ? splice(without, { from: dangling, to: dangling + 1 }, "") : without;
}

export function moveItem(text: string, list: Path, from: number, to: number): string {
  const places = (nodeAt(text, list)?.children ?? []).map((item) => extentOf(text, item));
  const texts = places.map((place) => text.slice(place.from, place.to));
  texts.splice(to, 0, ...texts.splice(from, 1));
  return places.reduceRight(
    (result, place, index) => splice(result, place, texts[index] ?? ""),
    text,
  );
}
