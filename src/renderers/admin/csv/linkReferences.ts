import { valueAt } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { isId, type DataRecord, type Id } from "../../../data/providers/provider.js";
import { hasFailedWith } from "../../../data/providers/errors.js";
import type { Leaf } from "../../../data/records/leaves.js";
import { isReference } from "../../../schema/types/traits.js";
import { findByIds } from "../references/batch.js";
import { referenceFields, valuesAlong } from "../references/referenceFields.js";
import { bind, type Binding, type Bound } from "../resources/bind.js";
import { finderByLabel, isSmall } from "./findRecords.js";
import type { ReadyRow, Reject } from "./rows.js";

/** A reference's cell may hold a label, whatever type its id has. */
export function asLabelOrId(leaf: Leaf): Leaf {
  const { node } = leaf;
  return node.kind === "scalar" && isReference(node)
    ? { ...leaf, node: { ...node, valueType: "any" } }
    : leaf;
}

/** Gives the records that each text names, by id or by label. */
async function lookUp(
  target: Bound,
  texts: readonly Id[],
  signal: AbortSignal | undefined,
): Promise<(text: Id) => DataRecord[]> {
  const isListed = target.can("list") && texts.length > 0;
  const isWhole = isListed && (await isSmall(target, signal));
  // A label is no valid id to a server, and one with spaces is hardly an id at all.
  const ids = texts.filter((text) => target.isLocal || !isListed || !/\s/.test(String(text)));
  const byId = await findByIds(target, ids, signal).catch(async (error: unknown) => {
    if (!hasFailedWith(error, "invalid")) throw error;
    return findByIds(
      target,
      ids.filter((text) => typeof text === "number"),
      signal,
    );
  });
  const labels = texts.map(String).filter((text) => isWhole || !byId.has(text));
  const byLabel = await finderByLabel(target, labels, signal);
  return (text) => {
    const found = [byId.get(String(text)) ?? [], byLabel(String(text))].flat();
    return [...new Map(found.map((record) => [String(target.idOf(record)), record])).values()];
  };
}

/** Gives each reference its record's own id. One that names no record, or several, is an error. */
export async function linkReferences(
  binding: Binding,
  resource: Bound,
  rows: ReadyRow[],
  reject: Reject,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { messages } = binding;
  for (const field of referenceFields(resource.createModel().full.root)) {
    const target = bind(binding, { resource: field.target });
    if (!target?.can("show")) continue;
    const uses = rows.flatMap((item) =>
      valuesAlong(item.record, field.path).flatMap(({ path, value }) =>
        isId(value) ? [{ item, path, value }] : [],
      ),
    );
    const texts = new Map<string, Id>(uses.map(({ value }) => [String(value), value]));
    const find = await lookUp(target, [...texts.values()], signal);
    for (const { item, path, value } of uses) {
      const found = find(value);
      // Of several with one label, a record that is being updated keeps the one that it has.
      const held = String(valueAt(item.existing, path));
      const record =
        found.length > 1 ? found.find((each) => String(target.idOf(each)) === held) : found[0];
      if (record) item.record = withValue(item.record, path, target.idOf(record));
      else if (found.length > 1) reject(item.row, path, messages.ambiguousMatch(String(value)));
      else
        reject(
          item.row,
          path,
          (typeof value === "number" ? messages.unknownReference : messages.noMatch)(String(value)),
        );
    }
  }
}
