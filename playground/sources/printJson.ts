import { isObject } from "./values.js";

function membersOf(value: unknown): [label: string, value: unknown][] | undefined {
  if (Array.isArray(value)) return value.map((item) => ["", item]);
  if (!isObject(value)) return undefined;
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [`${JSON.stringify(key)}: `, member]);
}

function printInline(value: unknown): string {
  const members = membersOf(value);
  if (!members?.length) return JSON.stringify(value) ?? "null";
  const inside = members.map(([label, member]) => label + printInline(member)).join(", ");
  return Array.isArray(value) ? `[${inside}]` : `{ ${inside} }`;
}

/** JSON in which whatever fits on a line stays on one. `taken` is the room that a key uses. */
export function printJson(value: unknown, indent = "", taken = 0, width = 64): string {
  const members = membersOf(value);
  const inline = printInline(value);
  if (!members?.length || indent.length + taken + inline.length <= width) return inline;
  const inner = `${indent}  `;
  const lines = members.map(
    ([label, member]) => inner + label + printJson(member, inner, label.length, width),
  );
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${lines.join(",\n")}\n${indent}${close}`;
}
