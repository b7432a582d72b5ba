"use client";

import type { ReactNode } from "react";
import type { DataRecord, Id } from "../../../data/providers/provider.js";
import { Button } from "../../../ui/Button.js";
import { StaleNotice } from "../parts/States.js";
import { useListPath } from "../parts/useCrumbs.js";
import { RecordView } from "../record/RecordView.js";
import { useDelete } from "../record/useDelete.js";
import { useShow } from "../record/useRecord.js";
import { Related } from "../references/Related.js";
import type { Bound } from "../resources/bind.js";
import type { RecordScope } from "../resources/resource.js";
import { useResource } from "../resources/useResource.js";
import { AdminLink } from "../routing/Link.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { RecordPage } from "./RecordPage.js";
import { RecordActions } from "../actions/ActionButtons.js";

function Actions({
  resource,
  record,
  id,
}: {
  resource: Bound;
  record: DataRecord;
  id: Id;
}): ReactNode {
  const { navigate } = useAdmin().navigation;
  const messages = useAdminMessages();
  const remove = useDelete(resource.scope);
  const listPath = useListPath(resource);

  function onDelete(): void {
    remove({ [resource.identifier]: id, ...record });
    navigate(listPath, { replace: true });
  }

  return (
    <>
      <RecordActions resource={resource} record={record} id={id} />
      {resource.can("delete", record) && (
        <Button variant="danger" onClick={onDelete}>
          {messages.delete}
        </Button>
      )}
      {resource.can("create") && (
        <AdminLink variant="secondary" to={resource.pathOf("duplicate", id)}>
          {messages.duplicate}
        </AdminLink>
      )}
      {resource.can("edit", record) && (
        <AdminLink variant="primary" to={resource.pathOf("edit", id)}>
          {messages.edit}
        </AdminLink>
      )}
    </>
  );
}

/** One record, with the records that refer to it. */
export function ShowScreen(props: RecordScope): ReactNode {
  const resource = useResource(props);
  const { record, error, refetch } = useShow(props);
  const id = (record && resource.idOf(record)) ?? props.id;
  return (
    <RecordPage
      resource={resource}
      title={resource.labelOf(record ?? { [resource.identifier]: id })}
      actions={record && <Actions resource={resource} record={record} id={id} />}
      error={error}
      onRetry={refetch}
    >
      {record && (
        <>
          {error && <StaleNotice error={error} onRetry={refetch} />}
          <RecordView resource={resource} record={record} />
          <Related target={resource.scope} id={id} />
        </>
      )}
    </RecordPage>
  );
}
