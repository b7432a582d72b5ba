import { isSameValue } from "../../../base/equality.js";
import { CheckError, hasFailedWith } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { sleep } from "../../../data/providers/throttling.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";

/** A server that deletes in the background gets these pauses to do it in. */
const pauses = [200, 800];

/** A server may keep a deleted record and only mark it. */
function isMarkedDeleted(read: DataRecord, known: DataRecord): boolean {
  return Object.entries(read).some(([key, value]) => {
    if (Object.hasOwn(known, key) && isSameValue(known[key], value)) return false;
    if (/delet|archiv|remov|trash|discard/i.test(key)) return Boolean(value);
    if (/^(is_?)?(active|enabled)$/i.test(key)) return value === false;
    return /^(status|state|phase)$/i.test(key) && Object.hasOwn(known, key);
  });
}

async function isStillThere(resource: Bound, id: Id, known: DataRecord): Promise<boolean> {
  try {
    return !isMarkedDeleted(await retrying(() => resource.get(id)), known);
  } catch {
    return false;
  }
}

/** Deletes a record, and fails if a server still gives it afterwards. */
export async function deleteRecord(resource: Bound, id: Id, known: DataRecord): Promise<void> {
  try {
    await resource.remove(id);
  } catch (error) {
    // Someone else may have done what was asked, or the server may hide what it won't delete.
    if (!hasFailedWith(error, "notFound")) throw error;
  }
  if (resource.isLocal) return;
  for (const pause of [0, ...pauses]) {
    if (pause > 0) await sleep(pause);
    if (!(await isStillThere(resource, id, known))) return;
  }
  throw new CheckError(
    "notDeleted",
    `"${resource.name}" still has the record ${JSON.stringify(id)}.`,
  );
}
