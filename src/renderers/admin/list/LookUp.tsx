"use client";

import { useId, useState, type FormEvent, type ReactNode } from "react";
import { TextInput } from "../../../fields/inputs/TextInput.js";
import { Button } from "../../../ui/Button.js";
import { useTranslate } from "../../../ui/settings.js";
import { labelAlong } from "../record/labelAlong.js";
import type { Bound } from "../resources/bind.js";
import { useAdmin, useAdminMessages } from "../state/context.js";

/** Stands in for the list of an API that has none. */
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
      <div>
        <label className="ft-admin-label" htmlFor={inputId}>
          {labelAlong(resource.model.root, [resource.identifier], translate)}
        </label>
        <div className="ft-admin-actions">
          <TextInput id={inputId} value={text} onChanging={(value) => setText(value ?? "")} />
          <Button type="submit">{messages.open}</Button>
        </div>
      </div>
    </form>
  );
}
