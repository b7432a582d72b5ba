import { useSyncExternalStore } from "react";
import * as z from "zod/mini";
import { formats } from "../sources/formats.js";
import { readStored, writeStored } from "./local.js";
import { Signal } from "./Signal.js";

const workKey = "formtable-playground-work";
const dataKey = "formtable-playground-data";

export const draftFormat = z.object({
  text: z.string(),
  /** The UI schema beside a JSON Schema. */
  uiText: z.optional(z.string()),
  /** The id of the example that it started from, whose sample rows it shows. */
  example: z.optional(z.string()),
  /** The name of the file that it came from. */
  file: z.optional(z.string()),
});

const workFormat = z.object({
  version: z.literal(1),
  format: z.enum(formats),
  drafts: z.partialRecord(z.enum(formats), draftFormat),
  view: z.enum(["form", "table", "admin"]),
  isBuilderOpen: z.boolean(),
});

const rowsFormat = z.array(z.custom<object>((row) => typeof row === "object" && row !== null));

const dataFormat = z.object({
  version: z.literal(1),
  file: z.string(),
  identifier: z.string(),
  rows: rowsFormat,
  /** In place of `rows`, for a file with several lists or sheets. */
  lists: z.optional(
    z.array(z.object({ name: z.string(), identifier: z.string(), rows: rowsFormat })),
  ),
});

/** The source of one schema. */
export type Draft = z.infer<typeof draftFormat>;
export type Work = z.infer<typeof workFormat>;
/** The rows of a dropped file. They are stored apart, so that no keystroke writes them again. */
export type DataFile = z.infer<typeof dataFormat>;

/** A file's rows, by the resource that they belong to. */
export function listsOf({ lists, identifier, rows }: DataFile): NonNullable<DataFile["lists"]> {
  return lists ?? [{ name: "records", identifier, rows }];
}

export const freshWork: Work = {
  version: 1,
  format: "config",
  drafts: {},
  view: "form",
  isBuilderOpen: false,
};

export function loadWork(): Work {
  return readStored(workKey, workFormat) ?? freshWork;
}

export function loadData(): DataFile | undefined {
  return readStored(dataKey, dataFormat);
}

const isWorkKept = new Signal(true);
const isDataKept = new Signal(true);

export function saveWork(work: Work): void {
  isWorkKept.set(writeStored(workKey, work));
}

export function saveData(data: DataFile | undefined): void {
  // An earlier file's rows must not come back under this file's schema, if these don't fit.
  writeStored(dataKey, undefined);
  isDataKept.set(data === undefined || writeStored(dataKey, data));
}

/** What a reload would lose, because the browser's storage is full or off. */
export function useUnkept(): "work" | "data" | undefined {
  const hasWork = useSyncExternalStore(isWorkKept.subscribe, isWorkKept.get);
  const hasData = useSyncExternalStore(isDataKept.subscribe, isDataKept.get);
  if (!hasWork) return "work";
  return hasData ? undefined : "data";
}
