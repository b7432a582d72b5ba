"use client";

import type { ReactNode } from "react";
import type { ProviderError } from "../../../data/providers/errors.js";
import { Page } from "../parts/Page.js";
import { Failure, Loading } from "../parts/States.js";
import { useCrumbs, useListPath } from "../parts/useCrumbs.js";
import type { Bound } from "../resources/bind.js";
import { AdminLink } from "../routing/Link.js";
import { useAdminMessages } from "../state/context.js";

interface RecordPageProps {
  resource: Bound;
  title: string;
  actions?: ReactNode;
  isNarrow?: boolean;
  /** Shown in place of the children, which are absent while the record is on its way. */
  error: ProviderError | undefined;
  onRetry: () => void;
  children: ReactNode;
}

/** The frame of a screen about one record. It stays mounted, with the focus, while the record loads. */
export function RecordPage({
  resource,
  error,
  onRetry,
  children,
  ...page
}: RecordPageProps): ReactNode {
  const messages = useAdminMessages();
  const listPath = useListPath(resource);
  const failure = error && (
    <Failure error={error} onRetry={onRetry}>
      <AdminLink variant="secondary" to={listPath}>
        {messages.backToList}
      </AdminLink>
    </Failure>
  );
  return (
    <Page {...page} crumbs={useCrumbs(resource)}>
      {children || failure || <Loading />}
    </Page>
  );
}
