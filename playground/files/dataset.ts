import { printJson } from "../sources/printJson.js";
import { valueAt } from "../sources/values.js";
import type { Format } from "../sources/formats.js";
import type { DataFile } from "../storage/work.js";

export interface OpenedFile {
  format: Format;
  text: string;
  data?: DataFile;
  /** What was left out, and why. */
  remark?: string;
}

/** A CSV file, a sheet, or a list in JSON, with the config that was inferred for it. */
export interface Dataset {
  name: string;
  config: object;
  rows: object[];
}

/** "id", unless the rows use that key for something that doesn't tell them apart. */
function identifierOf(rows: readonly object[]): string {
  const ids = rows.map((row) => valueAt(row, ["id"]));
  if (ids.every((id) => id === undefined)) return "id";
  const areIds = ids.every((id) => typeof id === "number" || (typeof id === "string" && id !== ""));
  return areIds && new Set(ids.map(String)).size === ids.length ? "id" : "_row";
}

export const withoutExtension = (file: string): string => file.replace(/(?<=.)\.\w+$/, "");

function titleOf(name: string): string {
  const words = name.replaceAll(/[-_.]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Names for an address, no two alike. */
function resourceNames(datasets: readonly Dataset[]): string[] {
  const taken = new Set<string>();
  for (const { name } of datasets) {
    const base = name.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "records";
    let free = base;
    for (let count = 2; taken.has(free); count++) free = `${base}-${count}`;
    taken.add(free);
  }
  return [...taken];
}

/** One dataset becomes a field config, and several become an admin's resources. */
export function openDatasets(file: string, datasets: readonly Dataset[]): OpenedFile {
  const [first] = datasets;
  if (!first) throw new Error("It has no rows.");
  if (datasets.length === 1) {
    const { config, rows } = first;
    const text = `${printJson({ title: titleOf(withoutExtension(file)), ...config })}\n`;
    const data: DataFile = { version: 1, file, identifier: identifierOf(rows), rows };
    return { format: "config", text, data };
  }

  const names = resourceNames(datasets);
  const named = datasets.map(({ name, config, rows }, at) => ({
    name: names[at] ?? name,
    identifier: identifierOf(rows),
    schema: { title: titleOf(name), ...config },
    rows,
  }));
  const resources = named.map(({ rows, ...resource }) => resource);
  const lists = named.map(({ schema, ...list }) => list);
  const data: DataFile = { version: 1, file, identifier: "id", rows: [], lists };
  return { format: "config", text: `${printJson({ resources })}\n`, data };
}
