import { isSameValue } from "../../../base/equality.js";
import { isList } from "../../../base/objects.js";
import { valueAt } from "../../../base/path.js";
import type { CsvHeaders } from "../../../data/csv/readCsvHeaders.js";
import { isEmptyValue, plainText } from "../../../data/engine/sortKey.js";
import { squash } from "../../../data/openapi/names.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { leafNamed, type Leaf } from "../../../data/records/leaves.js";
import { isReference } from "../../../schema/types/traits.js";
import { labelAlong } from "../record/labelAlong.js";
import { findByIds } from "../references/batch.js";
import type { Bound } from "../resources/bind.js";
import type { FieldChange } from "../write/changeFields.js";
import { holds } from "../write/differences.js";
import { finderByField, type Finder } from "./findRecords.js";
import type { ReadyRow, Reject } from "./rows.js";

/** A column by which a file's rows are matched to stored records. */
export interface ImportKey {
  position: number;
  label: string;
  /** Undefined for the identifier that the provider gives out, which goes to no field. */
  leaf: Leaf | undefined;
}

/** The columns that could tell records apart. */
export function importKeys(resource: Bound, { headers, columns, fields }: CsvHeaders): ImportKey[] {
  if (!resource.can("edit") || !resource.can("list")) return [];
  const { identifier, model, translate } = resource;
  const idLabel = labelAlong(model.root, [identifier], translate);
  return headers.flatMap((header, position): ImportKey[] => {
    const name = columns[position] ?? undefined;
    if (name === undefined) {
      const isId = [identifier, idLabel].some((spelling) => squash(spelling) === squash(header));
      return isId ? [{ position, label: header, leaf: undefined }] : [];
    }
    const leaf = leafNamed(model.root, name);
    const node = leaf?.node.kind === "scalar" && !leaf.isSecret ? leaf.node : undefined;
    if (!node || node.multiple || node.options || isReference(node)) return [];
    if (node.valueType !== "string" && !node.whole) return [];
    return [
      { position, label: fields.find((field) => field.name === name)?.label ?? header, leaf },
    ];
  });
}

/** Finds each row's stored record. `cells` are the texts of the key's column, row by row. */
export async function matchExisting(
  resource: Bound,
  { key: { leaf }, cells }: { key: ImportKey; cells: readonly string[] },
  rows: ReadyRow[],
  reject: Reject,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { messages } = resource;
  const values = rows.map(({ record }, index) =>
    leaf ? valueAt(record, leaf.path) : cells[index]?.trim(),
  );
  const given = [...new Set(values.filter((value) => !isEmptyValue(value)))];
  let find: Finder;
  if (leaf) find = await finderByField(resource, leaf, given, signal);
  else {
    const byId = await findByIds(resource, given.map(String), signal);
    find = (text) => [byId.get(text) ?? []].flat();
  }

  const path = leaf?.path ?? [];
  const firstRows = new Map<unknown, number>();
  for (const [index, item] of rows.entries()) {
    const text = plainText(values[index]);
    if (text === "") continue;
    const [existing, ...others] = find(text);
    const first = firstRows.get(existing ?? text);
    if (others.length > 0) reject(item.row, path, messages.ambiguousMatch(text));
    else if (first !== undefined) reject(item.row, path, messages.keyRepeated(String(first)));
    // It would get a new id, and so be added again by each later import.
    else if (!existing && !leaf) reject(item.row, path, messages.unknownReference(text));
    else item.existing = existing;
    firstRows.set(existing ?? text, first ?? item.row);
  }
}

function isUnchanged({ node }: Leaf, stored: unknown, read: unknown): boolean {
  if (isSameValue(stored, read)) return true;
  const isText = node.kind === "scalar" && node.definition.order === "text" && !isReference(node);
  if (isText && typeof stored === "string" && typeof read === "string") return false;
  if (node.kind === "list" && isList(stored) && isList(read)) {
    return (
      stored.length === read.length &&
      read.every(
        (item, index) =>
          holds(stored[index], item, undefined) && holds(item, stored[index], node.item),
      )
    );
  }
  return holds(stored, read, undefined);
}

/** What a row changes in its record. Fields that the file has no column for stay as they are. */
export function changesOf(
  resource: Bound,
  leaves: readonly Leaf[],
  record: DataRecord,
  existing: DataRecord,
): FieldChange[] {
  return leaves.flatMap((leaf) => {
    const value = valueAt(record, leaf.path);
    // An export holds no secret, so there a blank is no wish to clear it.
    const isUnseen = leaf.isSecret || !resource.shows(String(leaf.path[0]), existing);
    if (leaf.node.hints.computed !== undefined || (isUnseen && isEmptyValue(value))) return [];
    return isUnchanged(leaf, valueAt(existing, leaf.path), value) ? [] : [{ leaf, value }];
  });
}
