"use client";

import { useMemo } from "react";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { useResource } from "../resources/useResource.js";
import type { Scope } from "../routing/routes.js";
import { useAdmin } from "../state/context.js";
import { deleteRecord } from "../write/deleteRecord.js";
import { describeDifferences } from "../write/describeWrite.js";
import { patchRecord } from "../write/patchRecord.js";
import { saveNew, type Written } from "../write/saveOver.js";

/** Each rejects if it fails, and refreshes what is on screen either way. */
export interface Writer {
  /** Resolves to the record as it was stored. */
  create: (record: DataRecord) => Promise<DataRecord>;
  /** Sets these keys, and keeps the rest as it is by now. `undefined` removes a key. */
  update: (id: Id, changes: DataRecord) => Promise<DataRecord>;
  /** Deletes at once, with no undo. */
  remove: (id: Id) => Promise<void>;
}

/**
 * Writes a resource's records from an app's own code. The writes skip the form's rules, and
 * refresh what is on screen.
 */
export function useWrite(scope: Scope): Writer {
  const resource = useResource(scope);
  const { client, notices } = useAdmin();
  return useMemo(() => {
    const refresh = (): void => void client.invalidateQueries();
    function report(written: Written): DataRecord {
      const warning = describeDifferences(resource, written);
      if (warning)
        notices.add({ text: resource.messages.saved(resource.labelOf(written.record)), warning });
      return written.record;
    }
    return {
      create: (record) => saveNew(resource, record).then(report).finally(refresh),
      update: (id, changes) => patchRecord(resource, id, changes).then(report).finally(refresh),
      remove: (id) => deleteRecord(resource, id, {}).finally(refresh),
    };
  }, [resource, client, notices]);
}
