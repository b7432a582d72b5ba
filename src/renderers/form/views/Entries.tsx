"use client";

import { memo, type ReactNode } from "react";
import { TextInput } from "../../../fields/inputs/TextInput.js";
import type { ObjectNode } from "../../../schema/model/node.js";
import { idOf, useEnvironment, useView } from "../context.js";
import { addEntry, removeEntry, renameEntry } from "../state/edits.js";
import type { Slot } from "../state/Slot.js";
import { AddButton, IconButton } from "./buttons.js";
import { labelOf } from "./labels.js";
import { ErrorNote } from "./Notes.js";
import { SlotView } from "./SlotView.js";
import type { ViewProps } from "./ViewProps.js";

interface EntryProps {
  map: Slot;
  slot: Slot;
  isReadOnly: boolean;
}

const Entry = memo(function Entry({ map, slot, isReadOnly }: EntryProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages } = environment;
  const view = useView(slot);
  const id = idOf(environment, slot, "key");
  const label = labelOf(slot, environment);
  const error = view.isKeyError ? view.error : undefined;

  function rename(key: string | null | undefined): void {
    if ((key ?? "") !== slot.key) store.change(slot, () => renameEntry(slot, key ?? ""), false);
  }

  function remove(): void {
    store.change(map, (tree) => removeEntry(tree, slot));
    store.publish({ focus: { slot: map, part: "add" }, announcement: messages.removed(label) });
  }

  return (
    <div className="ft-entry" data-simple={view.isSimple ? "" : undefined}>
      <div className="ft-field" id={`${id}-box`} data-invalid={error ? "" : undefined}>
        <TextInput
          stretch
          id={id}
          value={String(view.key)}
          placeholder={messages.entryName}
          aria-label={messages.nameOf(label)}
          aria-describedby={error && `${id}-error`}
          errors={error ? [{ message: error }] : undefined}
          isReadOnly={isReadOnly}
          onChanging={rename}
          onBlur={() => store.finish(slot)}
        />
        {error && <ErrorNote id={`${id}-error`} error={error} />}
      </div>
      <SlotView slot={slot} isBare />
      {!isReadOnly && <IconButton label={messages.remove(label)} icon="trash" onPress={remove} />}
    </div>
  );
});

interface EntriesProps extends ViewProps<ObjectNode> {
  entries: readonly Slot[];
  isReadOnly: boolean;
}

/** The keys of a map that the user names. */
export function Entries({ slot, view, node, entries, isReadOnly }: EntriesProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const { addLabel } = node.hints;
  const text = addLabel ? typeContext.translate(addLabel) : messages.addEntry;
  const fields = view.children.length - entries.length;

  function add(): void {
    let entry: Slot | undefined;
    store.change(slot, (tree) => (entry = addEntry(tree, slot)));
    store.publish({ focus: { slot: entry, part: "key" } });
  }

  return (
    <div className="ft-rows" data-long={entries.length > 50 ? "" : undefined}>
      {entries.map((entry) => (
        <Entry key={entry.id} map={slot} slot={entry} isReadOnly={isReadOnly} />
      ))}
      {isReadOnly && view.children.length === 0 && (
        <p className="ft-field-help">{messages.noItems}</p>
      )}
      {node.isMap && !isReadOnly && (
        <AddButton
          id={idOf(environment, slot, "add")}
          text={text}
          label={text}
          isDisabled={fields === 0 && entries.length >= (node.maxEntries ?? Infinity)}
          onPress={add}
        />
      )}
    </div>
  );
}
