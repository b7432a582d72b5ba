"use client";

import {
  Fragment,
  useCallback,
  useEffect,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from "react";
import type { DataProvider } from "../../data/providers/provider.js";
import { Button } from "../../ui/Button.js";
import { Dialog } from "../../ui/Dialog.js";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import { useStore } from "../../ui/hooks/useStore.js";
import { useFieldTypes } from "../types/useFieldTypes.js";
import { isFocusLost } from "./parts/lostFocus.js";
import { Toasts } from "./parts/Toasts.js";
import { createCatalog } from "./resources/catalog.js";
import { createCompiler } from "./resources/models.js";
import type { Can, Resource } from "./resources/resource.js";
import { useNavigation, type LeaveQuestion, type Navigation } from "./routing/useNavigation.js";
import type { Routing } from "./routing/useRouter.js";
import { AdminContext, useAdmin, useAdminMessages } from "./state/context.js";
import { createNotices } from "./state/notices.js";
import { createQueryClient } from "./state/queryClient.js";
import { usePageExit } from "./state/usePageExit.js";
import { useRereadOnChange, useSource } from "./state/source.js";
import { AuthStore, checkAuth, type AdminAuth, type AuthState } from "./auth/AuthStore.js";
import { SignInDialog, SignInScreen } from "./auth/SignIn.js";
import type { AdminPage } from "./routing/pages.js";
import { createDialogs } from "./state/dialogs.js";
import { relatedCreator } from "./references/CreateRelated.js";

export interface AdminProviderProps {
  /** The kinds of record, in the order of the navigation. */
  resources: readonly Resource[];
  /** Reads and writes the records. */
  provider: DataProvider;
  /** Asks users to sign in. Nothing is read until they have. */
  auth?: AdminAuth;
  /** Screens of your own. The one with the path "" is the home page. */
  pages?: readonly AdminPage[];
  /** Stands above the navigation and the sign-in form. */
  title?: ReactNode;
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

function OpenDialogs(): ReactNode {
  return useStore(useAdmin().dialogs.store).map(({ id, node }) => (
    <Fragment key={id}>{node}</Fragment>
  ));
}

interface SessionProps extends AdminProviderProps {
  /** The props object that the app passed, by which its renders are told from the admin's own. */
  given: object;
  navigation: Navigation;
  renewSource: () => void;
  authStore: AuthStore;
  authState: AuthState;
}

/** All that belongs to one source of data, and to one user. */
function Session(props: SessionProps): ReactNode {
  const { resources, provider, navigation, renewSource, can, undoTimeout = 6000, children } = props;
  const [client] = useState(createQueryClient);
  const [notices] = useState(createNotices);
  const [dialogs] = useState(createDialogs);
  const {
    pages,
    authStore,
    authState: { user, generation },
    basePath = "",
  } = props;
  const signedIn = useMemo(() => authStore.guard(generation), [authStore, generation]);
  const fieldTypes = useFieldTypes();
  const compile = useMemo(() => createCompiler(fieldTypes), [fieldTypes]);
  const catalog = useMemo(
    () => createCatalog({ resources, provider, can, pages, user, signedIn }, compile),
    [resources, provider, can, pages, user, signedIn, compile],
  );
  const [createRelated] = useState(() => relatedCreator(dialogs));
  const marker = useRef<HTMLSpanElement>(null);
  const focusTitle = useCallback(() => {
    marker.current?.parentElement
      ?.querySelector<HTMLElement>(".ft-admin-title")
      ?.focus({ preventScroll: true });
  }, []);
  const admin = useMemo(
    () => ({
      catalog,
      client,
      navigation,
      notices,
      dialogs,
      authStore,
      basePath,
      createRelated,
      renewSource,
      focusTitle,
    }),
    [
      catalog,
      client,
      navigation,
      notices,
      dialogs,
      authStore,
      basePath,
      createRelated,
      renewSource,
      focusTitle,
    ],
  );

  // The client is passed to each query: a QueryClientProvider here would hide the app's own client.
  useEffect(() => {
    client.mount();
    return () => client.unmount();
  }, [client]);

  useRereadOnChange(client, provider, props.given);
  usePageExit(notices, navigation.unsaved);
  const isDirty = useStore(navigation.unsaved).length > 0;
  const report = useStableCallback((value: boolean) => props.onDirtyChange?.(value));
  useEffect(() => {
    if (!isDirty) return undefined;
    report(true);
    return () => report(false);
  }, [isDirty, report]);

  // A later generation follows a sign-in, whose form had the focus.
  useEffect(() => {
    if (generation > 0 && isFocusLost()) focusTitle();
  }, [generation, focusTitle]);

  return (
    <AdminContext.Provider value={admin}>
      {children}
      <span ref={marker} hidden />
      <OpenDialogs />
      <Toasts undoTimeout={undoTimeout} onLeave={focusTitle} />
    </AdminContext.Provider>
  );
}

/** What the screens and hooks need, without the navigation: for a layout of your own. */
export function AdminProvider(props: AdminProviderProps): ReactNode {
  const { router = "hash", basePath = "", auth, title } = props;
  checkAuth(auth);
  const { provider, generation, renew } = useSource(props.provider);
  const { navigation, question } = useNavigation(router, basePath);
  const [authStore] = useState(() => new AuthStore(auth));
  useInsertionEffect(() => authStore.follow(auth));
  const authState = useStore(authStore.state);
  const hasAuth = auth !== undefined;
  useEffect(() => {
    if (hasAuth) void authStore.check();
  }, [authStore, hasAuth]);

  if (auth && authState.status !== "signedIn") {
    return <SignInScreen store={authStore} state={authState} schema={auth.schema} title={title} />;
  }
  return (
    <>
      <Session
        key={`${generation} ${authState.generation}`}
        {...props}
        given={props}
        provider={provider}
        navigation={navigation}
        renewSource={renew}
        authStore={authStore}
        authState={authState}
      />
      {authState.isAsking && <SignInDialog store={authStore} schema={auth?.schema} />}
      {question && <LeaveDialog {...question} />}
    </>
  );
}
