"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useListPath } from "../parts/useCrumbs.js";
import { useEdit } from "../record/useEdit.js";
import type { SaveOptions } from "../record/useRecordForm.js";
import type { RecordScope } from "../resources/resource.js";
import { useResource } from "../resources/useResource.js";
import { writeRoute } from "../routing/routes.js";
import { useAdminMessages } from "../state/context.js";
import { RecordForm } from "./RecordForm.js";
import { RecordPage } from "./RecordPage.js";
import { Notice } from "../../../ui/Notice.js";
import { describeProblem } from "../write/describeWrite.js";

function EditOne(props: RecordScope & SaveOptions): ReactNode {
  const resource = useResource(props);
  const messages = useAdminMessages();
  const listPath = useListPath(resource);
  const { record, formProps, error, refetch, elsewhere, conflict, isSaving, saveAsNew, warnings } =
    useEdit(props);
  return (
    <RecordPage
      isNarrow
      resource={resource}
      title={record ? messages.editRecord(resource.labelOf(record)) : messages.edit}
      error={error}
      onRetry={refetch}
    >
      {formProps && (
        <>
          {elsewhere && (
            <Notice
              tone={elsewhere === "deleted" ? "warning" : "accent"}
              action={
                elsewhere === "deleted" &&
                resource.can("create") && (
                  <Button size="s" onClick={saveAsNew}>
                    {messages.saveAsNew}
                  </Button>
                )
              }
            >
              <span role="status">
                {elsewhere === "deleted" ? messages.deletedElsewhere : messages.changedElsewhere}
              </span>
            </Notice>
          )}
          {warnings.length > 0 && (
            <Notice tone="warning">
              {messages.oldValuesAdvice}
              <ul className="ft-admin-list">
                {warnings.map(({ path, message }, index) => (
                  <li key={index}>{describeProblem(resource, path, message)}</li>
                ))}
              </ul>
            </Notice>
          )}
          <RecordForm
            scope={resource.scope}
            formProps={formProps}
            conflict={conflict}
            isSaving={isSaving}
            submitLabel={messages.save}
            cancelPath={resource.can("show", record) ? resource.pathOf("show", props.id) : listPath}
          />
        </>
      )}
    </RecordPage>
  );
}

/** A record's form, which merges its changes with anyone else's. */
export function EditScreen(props: RecordScope & SaveOptions): ReactNode {
  return <EditOne key={writeRoute({ ...props, screen: "edit" })} {...props} />;
}
