"use client";

import type { ReactNode } from "react";
import { Icon } from "../../../ui/Icon.js";
import { idOf, useEnvironment, type FormEnvironment } from "../context.js";
import { insertRow, moveRow, removeRow } from "../state/edits.js";
import type { Slot } from "../state/Slot.js";
import { IconButton } from "./buttons.js";
import { labelOf } from "./labels.js";
import { useRowDrag } from "./useRowDrag.js";

/** What a list allows of one of its rows. Plain values, so that an unchanged row is not redrawn. */
export interface RowProps {
  list: Slot;
  slot: Slot;
  isReadOnly: boolean;
  isFirst: boolean;
  isLast: boolean;
  canAdd: boolean;
  canRemove: boolean;
}

function move({ store, messages }: FormEnvironment, { list, slot }: RowProps, step: number): void {
  const from = Number(slot.key);
  store.change(list, (tree) => moveRow(tree, list, from, from + step));
  store.publish({ announcement: messages.moved(from + step + 1, list.children.length) });
}

/** The pointer's way to reorder. The arrow buttons do the same for the keyboard. */
export function Grip(props: RowProps): ReactNode {
  const environment = useEnvironment();
  const onPointerDown = useRowDrag((step) => move(environment, props, step));
  return (
    <span className="ft-row-grip" aria-hidden="true" onPointerDown={onPointerDown}>
      <Icon name="grip" />
    </span>
  );
}

export function RowActions(props: RowProps): ReactNode {
  const { list, slot, isFirst, isLast, canAdd, canRemove } = props;
  const environment = useEnvironment();
  const { store, messages } = environment;
  const label = labelOf(slot, environment);

  function duplicate(): void {
    let copy: Slot | undefined;
    store.change(
      list,
      (tree) => (copy = insertRow(tree, list, Number(slot.key) + 1, slot.payload)),
    );
    store.publish({ focus: { slot: copy } });
  }

  function remove(): void {
    const index = Number(slot.key);
    store.change(list, (tree) => removeRow(tree, list, index));
    const next = list.children[index] ?? list.children.at(-1);
    const focus =
      next?.role === "item" ? { slot: next, part: "remove" } : { slot: list, part: "add" };
    store.publish({ focus, announcement: messages.removed(label) });
  }

  return (
    <div className="ft-row-actions">
      <IconButton
        label={messages.moveUp(label)}
        icon="arrowUp"
        isDisabled={isFirst}
        onPress={() => move(environment, props, -1)}
      />
      <IconButton
        label={messages.moveDown(label)}
        icon="arrowDown"
        isDisabled={isLast}
        onPress={() => move(environment, props, 1)}
      />
      <IconButton
        label={messages.duplicate(label)}
        icon="copy"
        isDisabled={!canAdd}
        onPress={duplicate}
      />
      <IconButton
        id={idOf(environment, slot, "remove")}
        label={messages.remove(label)}
        icon="trash"
        isDisabled={!canRemove}
        onPress={remove}
      />
    </div>
  );
}
