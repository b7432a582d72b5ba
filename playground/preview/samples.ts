import type { Resource } from "formtable/admin";
import { memoryProvider, type DataProvider } from "formtable/data";
import type { Outcome } from "../sources/analysis.js";
import { isObject } from "../sources/values.js";
import { Signal } from "../storage/Signal.js";
import { listsOf, type DataFile } from "../storage/work.js";

/** What a preview starts with, besides its schema. */
export interface Samples {
  /** By resource name. */
  rows: Readonly<Record<string, readonly object[]>>;
  identifier?: string;
  /** What the form is filled with. */
  start?: object;
}

export function samplesOfFile(data: DataFile): Samples {
  const lists = listsOf(data);
  const rows = Object.fromEntries(lists.map((list) => [list.name, list.rows]));
  return { rows, identifier: lists[0]?.identifier };
}

export interface SampleProvider extends Required<DataProvider> {
  /** Counts the writes. */
  writes: Signal<number>;
}

export const everyRow = { perPage: Number.MAX_SAFE_INTEGER };

function countingWrites(provider: Required<DataProvider>): SampleProvider {
  const writes = new Signal(0);
  const count = (): void => writes.set(writes.get() + 1);
  return {
    ...provider,
    writes,
    create: (...call) => provider.create(...call).finally(count),
    update: (...call) => provider.update(...call).finally(count),
    remove: (...call) => provider.remove(...call).finally(count),
  };
}

const providers = new WeakMap<object, SampleProvider>();

/** The same for the same rows, so that edits to them outlast a visit to another format. */
export function providerFor({ rows }: Samples): SampleProvider {
  const key = Object.values(rows)[0] ?? rows;
  const provider = providers.get(key) ?? countingWrites(memoryProvider(rows));
  providers.set(key, provider);
  return provider;
}

/** Whether a schema still describes an example's records, or has been replaced by another. */
function suits(outcome: Outcome, record: object | undefined): boolean {
  if (outcome.kind === "api" || !record) return false;
  const { properties } = outcome.json;
  const keys = Object.keys(record).filter((key) => key !== "id");
  const known = keys.filter((key) => isObject(properties) && Object.hasOwn(properties, key));
  return known.length * 3 >= keys.length;
}

/** The part of the form's start value that the schema has fields for. */
export function startOf(outcome: Outcome, { start = {} }: Samples): object | undefined {
  if (outcome.kind === "api" || !suits(outcome, start)) return undefined;
  const { properties } = outcome.json;
  const known = Object.entries(start).filter(([key]) => isObject(properties) && key in properties);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

export function resourcesOf(outcome: Outcome, { rows, identifier }: Samples): readonly Resource[] {
  if (outcome.kind === "api") return outcome.resources;
  const [name, records] = Object.entries(rows)[0] ?? [];
  // A file's rows stay whatever becomes of its schema. Under another name, an example's are not seen.
  const hasRows = name !== undefined && (identifier !== undefined || suits(outcome, records?.[0]));
  const label =
    hasRows && identifier === undefined ? name.charAt(0).toUpperCase() + name.slice(1) : undefined;
  return [{ name: hasRows ? name : "records", label, schema: outcome.schema, identifier }];
}
