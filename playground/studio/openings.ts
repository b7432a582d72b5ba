import type { OpenedFile } from "../files/dataset.js";
import { readFile } from "../files/readFile.js";
import { countOf } from "../files/readTables.js";
import { listsOf, type DataFile, type Work } from "../storage/work.js";
import { draftOf, ownUiText, type Opening } from "./useWorkspace.js";

type Announced = [opening: Opening, message: string];

function sizeOf(data: DataFile): string {
  const count = listsOf(data).reduce((sum, { rows }) => sum + rows.length, 0);
  return countOf(count, "row") + (data.lists ? ` in ${data.lists.length} resources` : "");
}

/** What opening a file does to the workspace. A JSON Schema and a UI schema keep each other. */
export function openingOf(name: string, file: OpenedFile, work: Work): Announced {
  const { format, text, data, remark } = file;
  const current = draftOf(work, "jsonSchema");
  if (format === "uiSchema") {
    const draft = { ...current, uiText: text };
    const opening: Opening = { format: "jsonSchema", draft, part: "uiSchema", view: "form" };
    return [opening, `Opened ${name} as the UI schema.`];
  }
  const uiText = format === "jsonSchema" ? ownUiText(current) : undefined;
  const rows = data ? `, with ${sizeOf(data)}` : "";
  const kept = uiText === undefined ? "" : " Your UI schema still applies.";
  const draft = { text, uiText, file: name };
  return [{ format, draft, data, remark, view: data && "admin" }, `Opened ${name}${rows}.${kept}`];
}

/** Two files that are dropped together, if they are a JSON Schema and a UI schema. */
export async function openingOfPair(first: File, second: File): Promise<Announced | undefined> {
  if (![first, second].every(({ name }) => /\.(jsonc?|ya?ml)$/i.test(name))) return undefined;
  const results = await Promise.allSettled(
    [first, second].map(async (file) => ({ ...(await readFile(file)), name: file.name })),
  );
  const files = results.flatMap((result) =>
    result.status === "fulfilled" && "text" in result.value ? result.value : [],
  );
  const schema = files.find(({ format }) => format === "jsonSchema");
  const ui = files.find(({ format }) => format === "uiSchema");
  if (!schema || !ui) return undefined;
  const draft = { text: schema.text, uiText: ui.text, file: schema.name };
  const opening: Opening = { format: "jsonSchema", draft, part: "uiSchema", view: "form" };
  return [opening, `Opened ${schema.name} and ${ui.name}.`];
}
