import { isSameValue } from "../../../base/equality.js";
import { hasFailedWith } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";

const mostWrites = 3;

/**
 * Reads a record, and stores what `change` makes of it. Reading first protects others' work even
 * on a server that checks no versions. After a version conflict, the same write is never resent:
 * `change` is called again with the newer record.
 */
export async function saveOver(
  resource: Bound,
  id: Id,
  change: (latest: DataRecord) => Promise<DataRecord>,
): Promise<DataRecord> {
  let latest = await retrying(() => resource.get(id));
  for (let writes = 1; ; writes += 1) {
    const record = await change(latest);
    if (isSameValue(record, latest)) return latest;
    try {
      return await resource.update(resource.idOf(latest) ?? id, record, latest);
    } catch (error) {
      if (!hasFailedWith(error, "conflict") || writes === mostWrites) throw error;
      const newer = await retrying(() => resource.get(id));
      // With no newer record, the conflict is about something else, such as a name that is taken.
      if (isSameValue(newer, latest)) throw error;
      latest = newer;
    }
  }
}
