"use client";

import type { ReactNode } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { SchemaForm } from "../../form/SchemaForm.js";
import { leaveQuestion, useConfirm } from "../hooks/useConfirm.js";
import { SubmitButton } from "../parts/SubmitButton.js";
import { useCreate } from "../record/useCreate.js";
import { useResource } from "../resources/useResource.js";
import type { Admin } from "../state/context.js";
import type { Dialogs } from "../state/dialogs.js";

interface CreateRelatedProps {
  resource: string;
  /** Gets the new record, or nothing if the user gave up. */
  onEnd: (record: DataRecord | undefined) => void;
}

/** A new record's form, over the form that is to refer to it. */
function CreateRelated({ resource: name, onEnd }: CreateRelatedProps): ReactNode {
  const { createLabel, messages } = useResource({ resource: name });
  const confirm = useConfirm();
  const { formProps, isDirty, isSaving } = useCreate({
    resource: name,
    onSaved: (record: DataRecord) => onEnd(record),
  });

  async function cancel(): Promise<void> {
    if (!isSaving && (!isDirty || (await confirm(leaveQuestion(messages))))) onEnd(undefined);
  }

  return (
    <Dialog open size="l" title={createLabel} onClose={() => void cancel()}>
      {formProps && (
        <SchemaForm {...formProps} className="ft-admin-dialog-form">
          <Button onClick={() => void cancel()}>{messages.cancel}</Button>
          <SubmitButton>{messages.create}</SubmitButton>
        </SchemaForm>
      )}
    </Dialog>
  );
}

export function relatedCreator(dialogs: Dialogs): Admin["createRelated"] {
  return (resource) =>
    new Promise((resolve) => {
      dialogs.show((close) => (
        <CreateRelated
          resource={resource}
          onEnd={(record) => {
            close();
            resolve(record);
          }}
        />
      ));
    });
}
