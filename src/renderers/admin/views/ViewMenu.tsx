"use client";

import { useId, useState, type FormEvent, type ReactNode } from "react";
import { Button } from "../../../ui/Button.js";
import { Dialog } from "../../../ui/Dialog.js";
import { describedBy, Field } from "../../../ui/Field.js";
import { Input } from "../../../ui/Input.js";
import type { MenuItem } from "../../../ui/popups/Menu.js";
import { useTranslate } from "../../../ui/settings.js";
import { useConfirm } from "../hooks/useConfirm.js";
import { MenuButton } from "../parts/MenuButton.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import type { View } from "./storedViews.js";
import type { Views } from "./useViews.js";

function SaveViewDialog({ views, onClose }: { views: Views; onClose: () => void }): ReactNode {
  const { notices } = useAdmin();
  const messages = useAdminMessages();
  const translate = useTranslate();
  const id = useId();
  const { declared, saved = [], opened } = views;
  const [text, setText] = useState(opened && saved.includes(opened) ? opened.name : "");
  const name = text.trim();
  const isTaken = [
    messages.allRecords,
    ...declared.flatMap((view) => [view.name, translate(view.name)]),
  ].includes(name);
  const field = {
    id,
    label: messages.viewName,
    help: saved.some((view) => view.name === name)
      ? messages.viewReplaces
      : messages.saveViewAdvice,
    error: isTaken ? messages.viewNameTaken : undefined,
  };

  function save(event: FormEvent): void {
    event.preventDefault();
    if (name === "" || isTaken) return;
    notices.add({
      text: messages.saved(name),
      warning: views.save(name) ? undefined : messages.viewNotKept,
    });
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{messages.cancel}</Button>
      <Button variant="primary" disabled={name === "" || isTaken} onClick={save}>
        {messages.save}
      </Button>
    </>
  );
  return (
    <Dialog open size="s" title={messages.saveViewTitle} onClose={onClose} actions={actions}>
      <form onSubmit={save}>
        <Field {...field}>
          <Input
            id={id}
            size="m"
            data-autofocus
            maxLength={60}
            aria-invalid={isTaken || undefined}
            aria-describedby={describedBy(field)}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Field>
      </form>
    </Dialog>
  );
}

/** Opens, saves and deletes a list's views. */
export function ViewMenu({ views }: { views: Views }): ReactNode {
  const messages = useAdminMessages();
  const translate = useTranslate();
  const confirm = useConfirm();
  const [isSaving, setSaving] = useState(false);
  const { declared, saved, opened } = views;
  const nameOf = (view: View): string =>
    declared.includes(view) ? translate(view.name) : view.name;
  const toItem = (view: View): MenuItem => ({
    label: nameOf(view),
    isCurrent: view === opened && views.isUnchanged,
    onSelect: () => views.open(view),
  });

  async function remove(view: View): Promise<void> {
    const title = messages.deleteRecord(view.name);
    if (
      await confirm({
        title,
        message: messages.bulkDeleteAdvice,
        confirmLabel: messages.delete,
        isDanger: true,
      })
    )
      views.remove(view);
  }

  const changes: MenuItem[] = saved
    ? [{ label: messages.saveView, onSelect: () => setSaving(true) }]
    : [];
  if (opened && saved?.includes(opened)) {
    changes.push({
      label: messages.deleteRecord(opened.name),
      onSelect: () => void remove(opened),
    });
  }
  const all = {
    label: messages.allRecords,
    isCurrent: !opened && views.isUnchanged,
    onSelect: () => views.open(undefined),
  };
  return (
    <>
      <MenuButton
        size="s"
        icon="eye"
        label={messages.views}
        groups={[[all, ...declared.map(toItem)], saved?.map(toItem) ?? [], changes]}
      >
        <span className="ft-table-tool-name ft-admin-view-name">
          {opened && views.isUnchanged ? messages.viewInUse(nameOf(opened)) : messages.views}
        </span>
      </MenuButton>
      {isSaving && <SaveViewDialog views={views} onClose={() => setSaving(false)} />}
    </>
  );
}
