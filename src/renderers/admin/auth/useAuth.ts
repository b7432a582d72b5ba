"use client";

import { toProviderError } from "../../../data/providers/errors.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { leaveQuestion, useConfirm } from "../hooks/useConfirm.js";
import { useAdmin, useAdminMessages } from "../state/context.js";

export interface AuthHandle {
  /** What `auth.getUser` gave. Undefined for an admin with no `auth`. */
  user: DataRecord | undefined;
  /** Asks about unsaved changes, waits for pending writes, and signs out. A failed delete stops it. */
  signOut: () => Promise<void>;
}

/** The user who is signed in. */
export function useAuth(): AuthHandle {
  const { catalog, authStore, navigation, notices } = useAdmin();
  const messages = useAdminMessages();
  const confirm = useConfirm();

  const signOut = useStableCallback(async () => {
    if (navigation.unsaved.get().length > 0 && !(await confirm(leaveQuestion(messages)))) return;
    if (!(await notices.sendDeletions())) return;
    try {
      await authStore.signOut();
    } catch (error) {
      notices.add({ text: messages.notSignedOut, failure: toProviderError(error) });
      return;
    }
    navigation.unsaved.set([]);
    navigation.lastSearches.set(new Map());
    navigation.navigate("/");
  });
  return { user: catalog.user, signOut };
}
