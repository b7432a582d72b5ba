import { withValue } from "../../../base/withValue.js";
import { isId, type DataRecord } from "../../../data/providers/provider.js";
import { findByIds } from "../references/batch.js";
import { referenceFields, valuesAlong } from "../references/referenceFields.js";
import { bind, type Binding, type Bound } from "../resources/bind.js";

/** Records without the fields that `can` hides in them. */
export function withoutHidden(resource: Bound, records: readonly DataRecord[]): DataRecord[] {
  return records.map((record) => {
    const shown = Object.entries(record).filter(([key]) => resource.shows(key, record));
    return shown.length === Object.keys(record).length ? record : Object.fromEntries(shown);
  });
}

/** Records with each reference's label in place of its id, where the user may see that record. */
export async function withReferenceLabels(
  binding: Binding,
  resource: Bound,
  records: readonly DataRecord[],
  signal: AbortSignal,
): Promise<DataRecord[]> {
  let rows = [...records];
  for (const field of referenceFields(resource.model.root)) {
    const target = bind(binding, { resource: field.target });
    if (!target?.can("show")) continue;
    const ids = rows
      .flatMap((row) => valuesAlong(row, field.path).map(({ value }) => value))
      .filter(isId);
    const found = await findByIds(target, [...new Set(ids)], signal);
    rows = rows.map((row) =>
      valuesAlong(row, field.path).reduce((labelled, { path, value }) => {
        const record = found.get(String(value));
        return record && target.can("show", record)
          ? withValue(labelled, path, target.labelOf(record))
          : labelled;
      }, row),
    );
  }
  return rows;
}
