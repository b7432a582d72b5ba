"use client";

import type { ReactNode } from "react";
import type { Hints } from "../../../schema/sources/config/format.js";
import { Icon } from "../../../ui/Icon.js";
import { editTree } from "../store/edits.js";
import { copyRow } from "../tree/copyRow.js";
import { insertRow, moveRow, removeRow } from "../tree/editRows.js";
import type { FieldState } from "../tree/FieldState.js";
import { IconButton } from "./buttons.js";
import { idOf, useEnvironment, type FormEnvironment } from "./context.js";
import { labelOf } from "./labels.js";
import { useRowDrag } from "./useRowDrag.js";

/** What a list allows of one of its rows. Plain values, so that an unchanged row is not redrawn. */
export interface RowProps {
  list: FieldState;
  field: FieldState;
  /** The list's. */
  hints: Hints;
  isReadOnly: boolean;
  isFirst: boolean;
  isLast: boolean;
  hasRoom: boolean;
  isAboveMinimum: boolean;
}

function move({ store, messages }: FormEnvironment, { list, field }: RowProps, step: number): void {
  const from = Number(field.key);
  editTree(store, list, (tree) => moveRow(tree, list, from, from + step));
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
  const { list, field, hints, isFirst, isLast, hasRoom, isAboveMinimum } = props;
  const environment = useEnvironment();
  const { store, messages } = environment;
  const { canMove = true, canRemove = true, canAdd = true, canDuplicate = canAdd } = hints;
  const label = labelOf(field, environment);

  function duplicate(): void {
    const copy = editTree(store, list, (tree) =>
      insertRow(tree, list, Number(field.key) + 1, copyRow(field)),
    );
    store.publish({ focus: { field: copy } });
  }

  function remove(): void {
    const index = Number(field.key);
    editTree(store, list, (tree) => removeRow(tree, list, index));
    const next = list.children[index] ?? list.children.at(-1);
    const focus =
      next?.role === "row" ? { field: next, part: "remove" } : { field: list, part: "add" };
    store.publish({ focus, announcement: messages.removed(label) });
  }

  return (
    <div className="ft-row-actions">
      {canMove && (
        <IconButton
          label={messages.moveUp(label)}
          icon="arrowUp"
          isDisabled={isFirst}
          onPress={() => move(environment, props, -1)}
        />
      )}
      {canMove && (
        <IconButton
          label={messages.moveDown(label)}
          icon="arrowDown"
          isDisabled={isLast}
          onPress={() => move(environment, props, 1)}
        />
      )}
      {canDuplicate && (
        <IconButton
          label={messages.duplicate(label)}
          icon="copy"
          isDisabled={!hasRoom}
          onPress={duplicate}
        />
      )}
      {canRemove && (
        <IconButton
          id={idOf(environment, field, "remove")}
          label={messages.remove(label)}
          icon="trash"
          isDisabled={!isAboveMinimum}
          onPress={remove}
        />
      )}
    </div>
  );
}
