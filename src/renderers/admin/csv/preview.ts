import type { Path } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { openFile } from "../../../data/csv/file/openFile.js";
import type { FileFormat, OmittedRow } from "../../../data/csv/format.js";
import { importFile } from "../../../data/csv/importFile.js";
import type { CsvOptionName, FromCsvOptions } from "../../../data/csv/options.js";
import { Pacer } from "../../../data/csv/Pacer.js";
import { isId, type DataRecord, type Id } from "../../../data/providers/provider.js";
import { labelAlong } from "../record/labelAlong.js";
import { checkFormValue } from "../record/values.js";
import { findByIds } from "../references/batch.js";
import { referenceFields, valuesAlong } from "../references/referenceFields.js";
import { bind, type Binding, type Bound } from "../resources/bind.js";

export interface ReadyRow {
  /** As a spreadsheet numbers it. */
  row: number;
  record: DataRecord;
}

export interface RejectedRow {
  row: number;
  /** One line for each error. */
  error: string;
}

export interface Preview {
  ready: ReadyRow[];
  rejected: RejectedRow[];
  /** The lines that are not data, such as a title or a total. */
  omitted: RejectedRow[];
  format: FileFormat;
  /** Why the file as a whole can't be read. */
  fileError: string | undefined;
  /** The settings that would resolve some of the errors. */
  unsettled: CsvOptionName[];
}

type Reject = (row: number, path: Path, message: string) => void;

/** Gives each reference its record's own id, since a file can't say whether `12` is text. */
async function linkReferences(
  binding: Binding,
  resource: Bound,
  rows: ReadyRow[],
  reject: Reject,
  signal: AbortSignal | undefined,
): Promise<void> {
  for (const field of referenceFields(resource.createModel().full.root)) {
    const target = bind(binding, { resource: field.target });
    if (!target?.can("show")) continue;
    const uses = rows.flatMap((item) =>
      valuesAlong(item.record, field.path).flatMap(({ path, value }) =>
        isId(value) ? [{ item, path, value }] : [],
      ),
    );
    const ids = new Map<string, Id>(uses.map(({ value }) => [String(value), value]));
    const found = await findByIds(target, [...ids.values()], signal);
    for (const { item, path, value } of uses) {
      const record = found.get(String(value));
      if (record) item.record = withValue(item.record, path, target.idOf(record));
      else reject(item.row, path, binding.messages.unknownReference(String(value)));
    }
  }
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

/** What importing a file would do. Nothing is written. */
export async function previewImport(
  binding: Binding,
  resource: Bound,
  file: Blob,
  options: FromCsvOptions,
): Promise<Preview> {
  const { messages, translate } = binding;
  const write = resource.createModel();
  const read = await importFile(openFile, write.form, file, options);
  const { rows, rowNumbers, errors, format } = read;

  const errorsByRow = new Map<number, string[]>();
  function note(row: number, field: string, message: string): void {
    const line = field === "" ? message : messages.fieldProblem(field, message);
    errorsByRow.set(row, [...(errorsByRow.get(row) ?? []), line]);
  }
  const reject: Reject = (row, path, message) =>
    note(row, labelAlong(write.full.root, path, translate), message);
  for (const { row, column, message } of errors) note(row, column, message);

  const candidates = rows.map((record, index) => ({ record, row: rowNumbers[index] ?? 0 }));
  await linkReferences(binding, resource, candidates, reject, options.signal);
  if (write.transforms) {
    const pacer = new Pacer({ signal: options.signal });
    for (const item of candidates) {
      const checked = await checkFormValue(write, item.record, undefined, options);
      item.record = checked.output;
      for (const { path, message } of checked.errors) reject(item.row, path, message);
      if (pacer.isDue) await pacer.rest(0);
    }
  }

  const rejected = Array.from(errorsByRow, ([row, lines]) => ({ row, error: lines.join("\n") }));
  return {
    ready: candidates.filter(({ row }) => !errorsByRow.has(row)),
    rejected: rejected.filter(({ row }) => row > 0).toSorted((a, b) => a.row - b.row),
    omitted: describeOmitted(read.omitted, binding),
    format,
    fileError: errorsByRow.get(0)?.join("\n"),
    unsettled: [...new Set(errors.flatMap(({ option }) => option ?? []))],
  };
}
