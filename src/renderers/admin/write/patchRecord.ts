import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { withComputed } from "../../../data/records/withComputed.js";
import type { Bound } from "../resources/bind.js";
import { saveOver, type Written } from "./saveOver.js";

/** Sets some keys of a record as it is by now, for an app's own code, which may change what a form may not. */
export function patchRecord(resource: Bound, id: Id, changes: DataRecord): Promise<Written> {
  const { model, callOptions } = resource;
  return saveOver(resource, id, async (latest) => {
    const entries = Object.entries({ ...latest, ...changes }).filter(
      ([, value]) => value !== undefined,
    );
    return withComputed(model.root, Object.fromEntries(entries), callOptions.timezone ?? "UTC");
  });
}
