"use client";

import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { isEqual } from "../../base/equality.js";
import type { DataProvider } from "../../data/providers/provider.js";
import { Button } from "../../ui/Button.js";
import { Dialog } from "../../ui/Dialog.js";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import { useStore } from "../../ui/hooks/useStore.js";
import { useFieldTypes } from "../types/useFieldTypes.js";
import { Toasts } from "./parts/Toasts.js";
import { createCatalog } from "./resources/catalog.js";
import { createCompiler } from "./resources/models.js";
import type { Can, Resource } from "./resources/resource.js";
import { useNavigation, type LeaveQuestion } from "./routing/useNavigation.js";
import type { Routing } from "./routing/useRouter.js";
import { AdminContext, useAdminMessages } from "./state/context.js";
import { createNotices } from "./state/notices.js";
import { createQueryClient } from "./state/queryClient.js";
import { usePageExit } from "./state/usePageExit.js";

export interface AdminProviderProps {
  /** The kinds of record, in the order of the navigation. */
  resources: readonly Resource[];
  /** Reads and writes the records. */
  provider: DataProvider;
  /** Where the current screen is kept: the URL's hash, memory, or the host's router. @default "hash" */
  router?: Routing;
  /** What each of the admin's paths starts with, such as `/admin`. @default "" */
  basePath?: string;
  /** Hides what isn't allowed. The server must still enforce it. @default everything is allowed */
  can?: Can;
  /** Milliseconds for which a delete can be undone before it is sent. @default 6000 */
  undoTimeout?: number;
  /** Tells whether there are unsaved changes, for a host router that can block its own links. */
  onDirtyChange?: (isDirty: boolean) => void;
  /** Your layout, with the admin's screens or hooks in it. */
  children?: ReactNode;
}

function LeaveDialog({ leave, stay }: LeaveQuestion): ReactNode {
  const messages = useAdminMessages();
  const actions = (
    <>
      <Button variant="danger" onClick={leave}>
        {messages.leave}
      </Button>
      <Button variant="primary" data-autofocus onClick={stay}>
        {messages.keepEditing}
      </Button>
    </>
  );
  return (
    <Dialog open size="s" title={messages.leaveTitle} onClose={stay} actions={actions}>
      {messages.leaveAdvice}
    </Dialog>
  );
}

/** The given provider, or the one before it if both stand for the same data. */
function useSteadyProvider(given: DataProvider): DataProvider {
  const [held, hold] = useState(given);
  if (held === given || given?.identity === undefined) return given;
  if (isEqual(held.identity, given.identity)) return held;
  hold(given);
  return given;
}

/** What the screens and hooks need, without the navigation: for a layout of your own. */
export function AdminProvider(props: AdminProviderProps): ReactNode {
  const { resources, router = "hash", basePath = "", can, undoTimeout = 6000, children } = props;
  const provider = useSteadyProvider(props.provider);
  const [client] = useState(createQueryClient);
  const [notices] = useState(createNotices);
  const fieldTypes = useFieldTypes();
  const compile = useMemo(() => createCompiler(fieldTypes), [fieldTypes]);
  const { navigation, question } = useNavigation(router, basePath);
  const catalog = useMemo(
    () => createCatalog({ resources, provider, can }, compile),
    [resources, provider, can, compile],
  );
  const admin = useMemo(
    () => ({ catalog, client, navigation, notices }),
    [catalog, client, navigation, notices],
  );

  // The client is passed to each query: a QueryClientProvider here would hide the app's own client.
  useEffect(() => {
    client.mount();
    return () => client.unmount();
  }, [client]);

  const lastProvider = useRef(provider);
  useEffect(() => {
    if (lastProvider.current === provider) return;
    lastProvider.current = provider;
    // A provider that is made on each render must not keep a slow read from ever finishing.
    void client.invalidateQueries(undefined, { cancelRefetch: provider.identity !== undefined });
  }, [client, provider]);

  usePageExit(notices, navigation.unsaved);
  const isDirty = useStore(navigation.unsaved).length > 0;
  const report = useStableCallback((value: boolean) => props.onDirtyChange?.(value));
  useEffect(() => {
    if (!isDirty) return undefined;
    report(true);
    return () => report(false);
  }, [isDirty, report]);

  const marker = useRef<HTMLSpanElement>(null);
  const focusTitle = useCallback(() => {
    marker.current?.parentElement
      ?.querySelector<HTMLElement>(".ft-admin-title")
      ?.focus({ preventScroll: true });
  }, []);

  return (
    <AdminContext.Provider value={admin}>
      {children}
      <span ref={marker} hidden />
      <Toasts undoTimeout={undoTimeout} onLeave={focusTitle} />
      {question && <LeaveDialog {...question} />}
    </AdminContext.Provider>
  );
}
