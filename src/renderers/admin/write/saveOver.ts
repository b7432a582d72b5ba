import { isSameValue } from "../../../base/equality.js";
import { getOwn } from "../../../base/objects.js";
import { isEmptyValue } from "../../../data/engine/sortKey.js";
import { hasFailedWith } from "../../../data/providers/errors.js";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { isSecretNode } from "../../../data/records/leaves.js";
import { childOf } from "../../../schema/model/children.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";
import { differingKeys } from "./differences.js";
import { withFilteredValues } from "../resources/permanentFilters.js";

/** What came of a write. */
export interface Written {
  sent: DataRecord;
  /** The record as it is stored. */
  record: DataRecord;
  /** The keys under which the server stored something else. */
  differing: string[];
}

const mostWrites = 3;

/** Some servers answer a write with nothing, or with the id alone. */
function isPartial({ model }: Bound, reply: DataRecord, sent: DataRecord): boolean {
  const isLacking = (key: string): boolean => {
    const node = childOf(model.root, key);
    const isExpected =
      node !== undefined && !isSecretNode(node) && !isEmptyValue(getOwn(sent, key));
    return isExpected && !Object.hasOwn(reply, key);
  };
  return reply === sent || Object.keys(reply).length <= 1 || Object.keys(sent).some(isLacking);
}

async function confirm(
  resource: Bound,
  sent: DataRecord,
  reply: DataRecord,
  previous?: DataRecord,
): Promise<Written> {
  if (resource.isLocal) return { sent, record: reply, differing: [] };
  const id = resource.idOf(reply) ?? resource.idOf(previous ?? {});
  let record = reply;
  if (isPartial(resource, reply, sent)) {
    // The write has happened, so a failure to read it back must not be told as its failure.
    const read =
      id === undefined ? undefined : await retrying(() => resource.get(id)).catch(() => undefined);
    record = read ?? { ...sent, ...reply };
  }
  const differing = differingKeys(resource.model.root, { previous, sent, stored: record });
  const { identifier, versionField } = resource.callOptions;
  return {
    sent,
    record,
    differing: differing.filter((key) => key !== identifier && key !== versionField),
  };
}

/** Creates a record, and compares what was stored with what was sent. */
export async function saveNew(resource: Bound, given: DataRecord): Promise<Written> {
  const record = withFilteredValues(given, resource.filters, resource.model.root);
  return confirm(resource, record, await resource.create(record));
}

/**
 * Reads a record, and stores what `change` makes of it. Reading first protects others' work even
 * on a server that checks no versions. After a version conflict, the same write is never resent:
 * `change` is called again with the newer record.
 */
export async function saveOver(
  resource: Bound,
  id: Id,
  change: (latest: DataRecord) => Promise<DataRecord>,
): Promise<Written> {
  let latest = await retrying(() => resource.get(id));
  for (let writes = 1; ; writes += 1) {
    const record = await change(latest);
    if (isSameValue(record, latest)) return { sent: record, record: latest, differing: [] };
    try {
      const reply = await resource.update(resource.idOf(latest) ?? id, record, latest);
      return await confirm(resource, record, reply, latest);
    } catch (error) {
      if (!hasFailedWith(error, "conflict") || writes === mostWrites) throw error;
      const newer = await retrying(() => resource.get(id));
      // With no newer record, the conflict is about something else, such as a name that is taken.
      if (isSameValue(newer, latest)) throw error;
      latest = newer;
    }
  }
}
