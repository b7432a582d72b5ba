"use client";

import type { ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { SchemaForm } from "../../form/SchemaForm.js";
import { ConflictDialog } from "../record/ConflictDialog.js";
import type { Conflict, RecordFormProps } from "../record/useRecordForm.js";
import { AdminLink } from "../routing/Link.js";
import type { Scope } from "../routing/routes.js";
import { useAdminMessages } from "../state/context.js";
import { Spinner } from "../../../ui/Spinner.js";

interface FormProps {
  scope: Scope;
  formProps: RecordFormProps;
  conflict: Conflict | undefined;
  isSaving: boolean;
  submitLabel: string;
  cancelPath: string;
}

export function RecordForm({
  scope,
  formProps,
  conflict,
  isSaving,
  submitLabel,
  cancelPath,
}: FormProps): ReactNode {
  const messages = useAdminMessages();
  return (
    <>
      <SchemaForm {...formProps}>
        <Button type="submit" variant="primary" aria-busy={isSaving || undefined}>
          {isSaving && <Spinner />}
          {submitLabel}
        </Button>
        <AdminLink variant="secondary" to={cancelPath}>
          {messages.cancel}
        </AdminLink>
      </SchemaForm>
      {conflict && <ConflictDialog {...scope} conflict={conflict} />}
    </>
  );
}
