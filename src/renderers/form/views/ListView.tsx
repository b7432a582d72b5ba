"use client";

import { memo, type ReactNode } from "react";
import type { ListNode } from "../../../schema/model/node.js";
import { idOf, useEnvironment, useView } from "../context.js";
import { insertRow } from "../state/edits.js";
import type { Slot } from "../state/Slot.js";
import { AddButton } from "./buttons.js";
import { Group } from "./Group.js";
import { labelOf } from "./labels.js";
import { LineTable } from "./LineTable.js";
import { Grip, RowActions, type RowProps } from "./RowActions.js";
import { SlotView } from "./SlotView.js";
import type { ViewProps } from "./ViewProps.js";

const Row = memo(function Row(props: RowProps): ReactNode {
  const { slot, isReadOnly } = props;
  const environment = useEnvironment();
  const { isSimple } = useView(slot);
  return (
    <div className="ft-row" data-movable="" data-simple={isSimple ? "" : undefined}>
      {!isReadOnly && <Grip {...props} />}
      {!isSimple && (
        <span className="ft-row-title" aria-hidden="true">
          {labelOf(slot, environment)}
        </span>
      )}
      <SlotView slot={slot} isBare />
      {!isReadOnly && <RowActions {...props} />}
    </div>
  );
});

export function ListView(props: ViewProps<ListNode>): ReactNode {
  const { slot, view, node } = props;
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const { item, prefix, hints } = node;
  const isReadOnly = view.isReadOnly || environment.isReadOnly;
  const count = view.children.length;
  const canAdd = item !== undefined && count < node.maxItems;
  // An optional list may always go back to nothing.
  const canRemove = count > node.minItems || !view.isRequired;
  const rows = view.children.slice(prefix.length).map((row, index, all): RowProps => {
    const ends = { isFirst: index === 0, isLast: index === all.length - 1 };
    return { list: slot, slot: row, isReadOnly, canAdd, canRemove, ...ends };
  });

  function add(): void {
    let row: Slot | undefined;
    store.change(slot, (tree) => (row = insertRow(tree, slot, count)));
    store.publish({ focus: { slot: row } });
  }

  const text = hints.addLabel && typeContext.translate(hints.addLabel);
  const isTable = hints.display === "table" && item?.kind === "object";
  return (
    <Group {...props}>
      {prefix.length > 0 && (
        <div className="ft-tuple">
          {view.children.slice(0, prefix.length).map((place) => (
            <SlotView key={place.id} slot={place} />
          ))}
        </div>
      )}
      {rows.length > 0 && isTable && <LineTable {...{ item, rows, isReadOnly }} />}
      {rows.length > 0 && !isTable && (
        <div className="ft-rows" data-long={rows.length > 50 ? "" : undefined}>
          {rows.map((row) => (
            <Row key={row.slot.id} {...row} />
          ))}
        </div>
      )}
      {isReadOnly && count === 0 && <p className="ft-field-help">{messages.noItems}</p>}
      {item && !isReadOnly && (
        <AddButton
          id={idOf(environment, slot, "add")}
          text={text ?? messages.add}
          label={text ?? messages.addTo(labelOf(slot, environment))}
          isDisabled={!canAdd}
          onPress={add}
        />
      )}
    </Group>
  );
}
