import { hasFailedWith } from "../../../data/providers/errors.js";
import type { Query } from "../../../data/query.js";
import type { Bound } from "../resources/bind.js";
import { retrying } from "../state/retry.js";
import { changeFields, type FieldChange, type WriteOptions } from "../write/changeFields.js";
import { deleteRecord } from "../write/deleteRecord.js";
import { describeDifferences } from "../write/describeWrite.js";
import { patientResource } from "../write/patientResource.js";
import { filterGuard } from "./filterGuard.js";
import type { Work } from "./runJob.js";
import type { Target } from "./useTargets.js";

// `query` is the one that chose the records, and is empty for records that were ticked one by one.

export function editWork(
  resource: Bound,
  query: Query,
  change: FieldChange,
  options: WriteOptions,
): Work<Target> {
  return async ({ id, record }, patient) => {
    const guard = filterGuard(resource, query, record);
    const written = await changeFields(patientResource(resource, patient), id, [change], {
      ...options,
      guard,
    });
    return describeDifferences(resource, written);
  };
}

export function deleteWork(given: Bound, query: Query): Work<Target> {
  return async ({ id, record }, patient) => {
    const resource = patientResource(given, patient);
    const guard = filterGuard(resource, query, record);
    try {
      if (guard) guard(await retrying(() => resource.get(id)));
    } catch (error) {
      if (!hasFailedWith(error, "notFound")) throw error;
    }
    await deleteRecord(resource, id, record);
  };
}
