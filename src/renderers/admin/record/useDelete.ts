"use client";

import { useCallback, useMemo } from "react";
import { toProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import { useResource } from "../resources/useResource.js";
import type { Scope } from "../routing/routes.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { deleteRecord } from "../write/deleteRecord.js";
import { isInDoubt } from "../write/describeWrite.js";
import { patientResource, waitOut } from "../write/patientResource.js";

/** The paths of the records that are hidden because their delete is waiting or on its way. */
export function useDeletedPaths(): ReadonlySet<string> {
  const notices = useStore(useAdmin().notices.store);
  return useMemo(
    () => new Set(notices.flatMap(({ deletion }) => deletion?.recordKey ?? [])),
    [notices],
  );
}

/** Gives a function that hides a record at once, and deletes it when the time for an undo is up. */
export function useDelete(scope: Scope): (record: DataRecord) => void {
  const resource = useResource(scope);
  const { notices, client } = useAdmin();
  const messages = useAdminMessages();

  return useCallback(
    (record) => {
      const id = resource.idOf(record);
      if (id === undefined)
        throw new Error(`The record has no "${resource.identifier}" to delete it by.`);
      const label = resource.labelOf(record);
      const send = async (): Promise<boolean> => {
        try {
          await deleteRecord(patientResource(resource, waitOut), id, record);
          client.removeQueries({ queryKey: [resource.path], type: "inactive" });
          return true;
        } catch (error) {
          const failure = toProviderError(error);
          const warning = isInDoubt(failure) ? messages.mayHaveBeenSaved : undefined;
          notices.add({ text: messages.notDeleted(label), failure, warning });
          return false;
        } finally {
          await client.invalidateQueries();
        }
      };
      const deletion = { recordKey: resource.pathOf("show", id), send, isSent: false };
      notices.add({ text: messages.deleted(label), deletion });
    },
    [resource, notices, client, messages],
  );
}

/**
 * Gives a function that sends the deletes that wait for an undo, and resolves to whether all were
 * done. Await it before signing out.
 */
export function useFlushDeletes(): () => Promise<boolean> {
  return useAdmin().notices.sendDeletions;
}
