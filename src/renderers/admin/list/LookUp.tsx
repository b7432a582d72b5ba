"use client";

import { useId, useState, type FormEvent, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { useTranslate } from "../../../ui/settings.js";
import { labelAlong } from "../record/labelAlong.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import { Field } from "../../../ui/Field.js";
import { Input } from "../../../ui/Input.js";

/** Opens a record by its id, for a resource whose API has no list operation. */
export function LookUp({ resource }: { resource: Bound }): ReactNode {
  const { navigate } = useAdmin().navigation;
  const messages = useAdminMessages();
  const translate = useTranslate();
  const inputId = useId();
  const [text, setText] = useState("");

  function open(event: FormEvent): void {
    event.preventDefault();
    if (text.trim() !== "") navigate(resource.pathOf("show", text.trim()));
  }

  return (
    <form className="ft-admin-stack" onSubmit={open}>
      <p className="ft-admin-muted">{messages.lookUpAdvice}</p>
      <Field id={inputId} label={labelAlong(resource.model.root, [resource.identifier], translate)}>
        <div className="ft-admin-actions">
          <Input
            id={inputId}
            size="m"
            className="ft-admin-look-up"
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <Button type="submit">{messages.open}</Button>
        </div>
      </Field>
    </form>
  );
}
