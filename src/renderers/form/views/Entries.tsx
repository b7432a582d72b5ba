"use client";

import { memo, type ReactNode } from "react";
import type { ObjectNode } from "../../../schema/model/node.js";
import { describedBy, Field } from "../../../ui/Field.js";
import { Input } from "../../../ui/Input.js";
import { editTree, finishEdit } from "../store/edits.js";
import { addEntry, removeEntry, renameEntry } from "../tree/editEntries.js";
import type { FieldState } from "../tree/FieldState.js";
import { AddButton, IconButton } from "./buttons.js";
import { idOf, useEnvironment, useSnapshot } from "./context.js";
import { FieldView } from "./FieldView.js";
import { labelOf } from "./labels.js";
import type { ViewProps } from "./ViewProps.js";

interface EntryProps {
  map: FieldState;
  field: FieldState;
  isReadOnly: boolean;
  canRemove: boolean;
}

const Entry = memo(function Entry({ map, field, isReadOnly, canRemove }: EntryProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages } = environment;
  const snapshot = useSnapshot(field);
  const id = idOf(environment, field, "key");
  const label = labelOf(field, environment);
  const error = snapshot.isKeyError ? snapshot.error : undefined;

  function remove(): void {
    editTree(store, map, (tree) => removeEntry(tree, field));
    store.publish({ focus: { field: map, part: "add" }, announcement: messages.removed(label) });
  }

  return (
    <div className="ft-entry" data-simple={snapshot.isSimple ? "" : undefined}>
      <Field id={id} label={messages.nameOf(label)} error={error} isLabelHidden>
        <Input
          size="m"
          id={id}
          value={String(snapshot.key)}
          placeholder={messages.entryName}
          aria-invalid={error ? true : undefined}
          aria-describedby={describedBy({ id, error })}
          readOnly={isReadOnly}
          onChange={({ target }) =>
            editTree(store, field, () => renameEntry(field, target.value), false)
          }
          onBlur={() => finishEdit(store, field)}
        />
      </Field>
      <FieldView field={field} isLabelHidden />
      {canRemove && <IconButton label={messages.remove(label)} icon="trash" onPress={remove} />}
    </div>
  );
});

interface EntriesProps extends ViewProps<ObjectNode> {
  entries: readonly FieldState[];
  isReadOnly: boolean;
}

/** The keys of a map that the user names. */
export function Entries({ field, snapshot, node, entries, isReadOnly }: EntriesProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const { addLabel, canAdd = true, canRemove = true } = node.hints;
  const text = addLabel ? typeContext.translate(addLabel) : messages.addEntry;
  const fields = snapshot.children.length - entries.length;

  function add(): void {
    const entry = editTree(store, field, (tree) => addEntry(tree, field));
    store.publish({ focus: { field: entry, part: "key" } });
  }

  return (
    <div className="ft-rows" data-long={entries.length > 50 ? "" : undefined}>
      {entries.map((entry) => (
        <Entry
          key={entry.id}
          map={field}
          field={entry}
          isReadOnly={isReadOnly}
          canRemove={canRemove && !isReadOnly}
        />
      ))}
      {isReadOnly && snapshot.children.length === 0 && (
        <p className="ft-field-help">{messages.noItems}</p>
      )}
      {node.isMap && canAdd && !isReadOnly && (
        <AddButton
          id={idOf(environment, field, "add")}
          text={text}
          label={text}
          isDisabled={fields === 0 && entries.length >= (node.maxEntries ?? Infinity)}
          onPress={add}
        />
      )}
    </div>
  );
}
