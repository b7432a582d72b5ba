import { openFile } from "../../../data/csv/file/openFile.js";
import type { FileFormat, OmittedRow } from "../../../data/csv/format.js";
import { importFile } from "../../../data/csv/importFile.js";
import type { CsvOptionName, FromCsvOptions } from "../../../data/csv/options.js";
import { Pacer } from "../../../data/csv/Pacer.js";
import { toProviderError, ValidationError } from "../../../data/providers/errors.js";
import { leafNamed, type Leaf } from "../../../data/records/leaves.js";
import { withComputed } from "../../../data/records/withComputed.js";
import type { FieldError } from "../../../schema/model/model.js";
import { labelAlong } from "../record/labelAlong.js";
import { referenceFields } from "../references/referenceFields.js";
import type { Binding, Bound } from "../resources/bind.js";
import { applyChanges, type WriteOptions } from "../write/changeFields.js";
import { checkEdit } from "../write/checkEdit.js";
import { asLabelOrId, linkReferences } from "./linkReferences.js";
import { changesOf, matchExisting, type ImportKey } from "./matchExisting.js";
import type { ReadyRow, Reject, RejectedRow } from "./rows.js";
import { isSameValue } from "../../../base/equality.js";
import { valueAt } from "../../../base/path.js";

export interface Preview {
  /** The rows that add or change a record. */
  ready: ReadyRow[];
  /** How many rows are just as their records. Undefined when rows are not matched to records. */
  same: number | undefined;
  rejected: RejectedRow[];
  /** The lines that are not data, such as a title or a total. */
  omitted: RejectedRow[];
  format: FileFormat;
  /** Why the file as a whole can't be read. */
  fileError: string | undefined;
  /** The settings that would resolve some of the errors. */
  unsettled: CsvOptionName[];
}

/** An empty line holds nothing to miss. */
function describeOmitted(rows: readonly OmittedRow[], { messages }: Binding): RejectedRow[] {
  const texts = {
    title: messages.omittedTitle,
    header: messages.omittedHeader,
    total: messages.omittedTotal,
    note: messages.omittedNote,
  };
  return rows.flatMap(({ row, reason, cells }) => {
    if (reason === "empty") return [];
    return { row, error: texts[reason](cells.filter(Boolean).join(" · ").slice(0, 200)) };
  });
}

/** Gives a row what a form would store for it, and throws what a form would refuse. */
async function finishRow(
  resource: Bound,
  item: ReadyRow,
  leaves: readonly Leaf[],
  options: WriteOptions,
): Promise<void> {
  const { record, existing } = item;
  if (!existing) {
    const write = resource.createModel();
    const whole = withComputed(
      write.full.root,
      record,
      options.timezone,
      (path) => valueAt(record, path) !== undefined,
    );
    item.record = await checkEdit(write, whole, undefined, options);
    return;
  }
  item.changes = changesOf(resource, leaves, record, existing);
  if (item.changes.length === 0) return;
  if (!resource.can("edit", existing))
    throw new ValidationError([{ message: resource.messages.forbidden }]);
  // A change that the schema's transforms undo is none.
  const changed = await applyChanges(resource, existing, item.changes, options);
  if (isSameValue(changed, existing)) item.changes = [];
}

/** What importing a file would do. Nothing is written. */
export async function previewImport(
  binding: Binding,
  resource: Bound,
  file: Blob,
  options: FromCsvOptions & WriteOptions,
  key?: ImportKey,
): Promise<Preview> {
  const { messages, translate } = binding;
  const write = resource.createModel();
  const references = referenceFields(write.full.root);
  const cells: string[] = [];
  const read = await importFile(openFile, write.form, file, options, {
    readAs: asLabelOrId,
    // A row that updates may lack required fields, and a label is no id yet.
    defers: ({ path }: FieldError) =>
      key !== undefined || references.some((field) => field.path[0] === path[0]),
    onRow: key && ((all) => cells.push(all[key.position] ?? "")),
  });
  const { rows, rowNumbers, errors, format } = read;

  const errorsByRow = new Map<number, string[]>();
  function note(row: number, field: string, message: string): void {
    const line = field === "" ? message : messages.fieldProblem(field, message);
    errorsByRow.set(row, [...(errorsByRow.get(row) ?? []), line]);
  }
  const reject: Reject = (row, path, message) =>
    note(row, labelAlong(write.full.root, path, translate), message);
  for (const { row, column, message } of errors) note(row, column, message);

  const candidates = rows.map((record, index): ReadyRow => ({
    record,
    row: rowNumbers[index] ?? 0,
  }));
  const { signal } = options;
  if (key) await matchExisting(resource, { key, cells }, candidates, reject, signal);
  await linkReferences(binding, resource, candidates, reject, signal);
  if (key || write.transforms || references.length > 0) {
    const pacer = new Pacer({ signal });
    const names = (options.columns ?? []).filter(
      (name) => name !== null && name !== key?.leaf?.name,
    );
    const leaves = names.flatMap((name) => leafNamed(write.full.root, name ?? "") ?? []);
    for (const item of candidates.filter(({ row }) => !errorsByRow.has(row))) {
      await finishRow(resource, item, leaves, options).catch((thrown: unknown) => {
        const { errors: found } = toProviderError(thrown);
        if (found.length === 0) throw thrown;
        for (const { path, message } of found) reject(item.row, path, message);
      });
      if (pacer.isDue) await pacer.rest(0);
    }
  }

  const valid = candidates.filter(({ row }) => !errorsByRow.has(row));
  const ready = valid.filter(({ changes }) => changes?.length !== 0);
  const rejected = Array.from(errorsByRow, ([row, lines]) => ({ row, error: lines.join("\n") }));
  return {
    ready,
    same: key && valid.length - ready.length,
    rejected: rejected.filter(({ row }) => row > 0).toSorted((a, b) => a.row - b.row),
    omitted: describeOmitted(read.omitted, binding),
    format,
    fileError: errorsByRow.get(0)?.join("\n"),
    unsettled: [...new Set(errors.flatMap(({ option }) => option ?? []))],
  };
}
