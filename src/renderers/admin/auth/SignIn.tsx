"use client";

import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { toProviderError, type FieldProblem } from "../../../data/providers/errors.js";
import type { SchemaSource } from "../../../schema/model/model.js";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { SchemaForm } from "../../form/SchemaForm.js";
import { explainFailure } from "../parts/describeFailure.js";
import { focusField } from "../parts/focusField.js";
import { Failure, Loading } from "../parts/States.js";
import { SubmitButton } from "../parts/SubmitButton.js";
import { asRecord } from "../record/values.js";
import { useAdminMessages } from "../state/context.js";
import type { AuthState, AuthStore } from "./AuthStore.js";

interface SignInProps {
  store: AuthStore;
  schema: SchemaSource | undefined;
}

function SignInForm({
  store,
  schema,
  onCancel,
}: SignInProps & { onCancel?: () => void }): ReactNode {
  const messages = useAdminMessages();
  const holder = useRef<HTMLDivElement>(null);
  const usual = useMemo(
    () => ({
      fields: [
        {
          name: "email",
          label: messages.email,
          type: "email",
          required: true,
          autoComplete: "username",
        },
        {
          name: "password",
          label: messages.password,
          type: "password",
          required: true,
          autoComplete: "current-password",
        },
      ],
    }),
    [messages],
  );
  useEffect(() => focusField(holder.current), []);

  async function onSubmit(
    values: unknown,
  ): Promise<{ ok: boolean; errors?: readonly FieldProblem[] }> {
    try {
      await store.signIn(asRecord(values));
      return { ok: true };
    } catch (thrown) {
      const error = toProviderError(thrown);
      if (error.errors.length > 0) return { ok: false, errors: error.errors };
      const isRefusal = ["unauthorized", "forbidden", "invalid", "other"].includes(error.kind);
      // A server that limits attempts may say for how long.
      const message =
        isRefusal || (error.status === 429 && error.detail)
          ? error.detail || messages.signInRefused
          : explainFailure(error, messages);
      return { ok: false, errors: [{ message }] };
    }
  }

  const chosen: SchemaSource = schema ?? usual;
  return (
    <div ref={holder}>
      <SchemaForm
        schema={chosen}
        className={onCancel && "ft-admin-dialog-form"}
        onSubmit={onSubmit}
      >
        {onCancel && <Button onClick={onCancel}>{messages.cancel}</Button>}
        <SubmitButton>{messages.signIn}</SubmitButton>
      </SchemaForm>
    </div>
  );
}

/** Stands in place of the whole admin until someone is signed in. */
export function SignInScreen({
  state,
  title,
  ...form
}: SignInProps & { state: AuthState; title: ReactNode }): ReactNode {
  const messages = useAdminMessages();
  if (state.error) return <Failure error={state.error} onRetry={() => void form.store.check()} />;
  if (state.status === "checking") return <Loading />;
  return (
    <div className="ft-admin-sign-in ft-root">
      <div className="ft-admin-card">
        <div>
          {title !== undefined && <div className="ft-admin-sign-in-brand">{title}</div>}
          <h1 className="ft-admin-title">{messages.signIn}</h1>
        </div>
        <SignInForm {...form} />
      </div>
    </div>
  );
}

/** Asks over the open screen, which keeps whatever is typed in it. */
export function SignInDialog(props: SignInProps): ReactNode {
  const messages = useAdminMessages();
  const decline = (): void => props.store.decline();
  return (
    <Dialog open size="s" title={messages.sessionEnded} onClose={decline}>
      <div className="ft-admin-stack">
        <p className="ft-admin-muted">{messages.sessionEndedAdvice}</p>
        <SignInForm {...props} onCancel={decline} />
      </div>
    </Dialog>
  );
}
