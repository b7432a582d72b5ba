import type { Work } from "../bulk/runJob.js";
import type { Bound } from "../resources/bind.js";
import { batchedResource } from "../write/batchedResource.js";
import { changeFields, type WriteOptions } from "../write/changeFields.js";
import { describeDifferences } from "../write/describeWrite.js";
import { patientResource } from "../write/patientResource.js";
import { saveNew } from "../write/saveOver.js";
import type { ReadyRow } from "./rows.js";

/** Writes an import's rows. New records keep the file's order, which single requests do only one at a time. */
export function importWork(
  resource: Bound,
  rows: readonly ReadyRow[],
  options: WriteOptions,
): { work: Work<ReadyRow>; concurrency: number } {
  const usual = resource.isLocal ? 250 : 1;
  const creating = batchedResource(resource, "createMany", usual);
  const updating = batchedResource(resource, "updateMany", usual);
  const work: Work<ReadyRow> = async ({ record, existing, changes = [] }, patient) => {
    const id = existing && resource.idOf(existing);
    const written = await (id === undefined
      ? saveNew(patientResource(creating.resource, patient), record)
      : changeFields(patientResource(updating.resource, patient), id, changes, options));
    return describeDifferences(resource, written);
  };
  const used = rows.some(({ existing }) => existing) ? [creating, updating] : [creating];
  return { work, concurrency: Math.min(...used.map(({ concurrency }) => concurrency)) };
}
