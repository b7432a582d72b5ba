import { notFound, ValidationError, type ProviderError } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Target } from "../bulk/useTargets.js";
import { findByIds } from "../references/batch.js";
import type { Bound } from "../resources/bind.js";

interface Rereading {
  /** The ids, as text, of the records to leave as they were first read. */
  kept: ReadonlySet<string>;
  applies: (record: DataRecord) => boolean;
  /** Told of each record that is left out. */
  refuse: (id: Id, error: ProviderError) => void;
}

/** The targets as they are by now, since a version conflict would otherwise fail every retry. */
export async function readAgain(
  resource: Bound,
  targets: readonly Target[],
  { kept, applies, refuse }: Rereading,
): Promise<Target[]> {
  const ids = targets.map(({ id }) => id).filter((id) => !kept.has(String(id)));
  const found = await findByIds(resource, ids);
  return targets.flatMap((target) => {
    const { id } = target;
    if (kept.has(String(id))) return [target];
    const record = found.get(String(id));
    if (record && applies(record)) return [{ id, record }];
    const message = resource.messages.noLongerApplies;
    refuse(id, record ? new ValidationError([{ message }]) : notFound(resource.name, id));
    return [];
  });
}
