"use client";

import { memo, type ReactNode } from "react";
import type { ListNode } from "../../../schema/model/node.js";
import { ListRow } from "../../../ui/ListRow.js";
import { editTree } from "../store/edits.js";
import { insertRow } from "../tree/editRows.js";
import { AddButton } from "./buttons.js";
import { CollapseButton, CollapseContent, CollapsedSummary } from "./Collapse.js";
import { idOf, useEnvironment, useSnapshot } from "./context.js";
import { FieldView } from "./FieldView.js";
import { GroupFrame } from "./GroupFrame.js";
import { labelOf } from "./labels.js";
import { LineTable } from "./LineTable.js";
import { Grip, RowActions, type RowProps } from "./RowActions.js";
import { RowGap } from "./RowGap.js";
import { useDrawnRows } from "./useDrawnRows.js";
import type { ViewProps } from "./ViewProps.js";

const Row = memo(function Row(props: RowProps): ReactNode {
  const { field, hints, isReadOnly } = props;
  const environment = useEnvironment();
  const { isSimple, isCollapsed } = useSnapshot(field);
  const label = labelOf(field, environment);
  const canCollapse = isCollapsed !== undefined;
  const grip = isReadOnly || hints.canMove === false ? undefined : <Grip {...props} />;
  const content = <FieldView field={field} isLabelHidden />;
  return (
    <div
      className="ft-list-item"
      data-movable=""
      data-simple={isSimple ? "" : undefined}
      data-collapsed={isCollapsed ? "" : undefined}
    >
      <ListRow
        label={
          isCollapsed ? (
            <span className="ft-collapse-heading">
              {label}
              <CollapsedSummary field={field} />
            </span>
          ) : (
            label
          )
        }
        isSimple={isSimple}
        handle={
          canCollapse ? (
            <span className="ft-row-handles">
              {grip}
              <CollapseButton field={field} isCollapsed={isCollapsed} />
            </span>
          ) : (
            grip
          )
        }
        actions={isReadOnly ? undefined : <RowActions {...props} />}
      >
        {canCollapse ? (
          <CollapseContent field={field} isCollapsed={isCollapsed}>
            {content}
          </CollapseContent>
        ) : (
          content
        )}
      </ListRow>
    </div>
  );
});

export function ListView(props: ViewProps<ListNode>): ReactNode {
  const { field, snapshot, node } = props;
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const { item, prefix, hints } = node;
  const isReadOnly = snapshot.isReadOnly || environment.isReadOnly;
  const count = snapshot.children.length;
  const hasRoom = item !== undefined && count < node.maxItems;
  // An optional list may always go back to nothing.
  const isAboveMinimum = count > node.minItems || !snapshot.isRequired;
  const rows = snapshot.children.slice(prefix.length).map((row, index, all): RowProps => {
    const ends = { isFirst: index === 0, isLast: index === all.length - 1 };
    return { list: field, field: row, hints, isReadOnly, hasRoom, isAboveMinimum, ...ends };
  });

  const items = useDrawnRows(field, rows);

  function add(): void {
    const row = editTree(store, field, (tree) => insertRow(tree, field, count));
    store.publish({ focus: { field: row } });
  }

  const text = hints.addLabel && typeContext.translate(hints.addLabel);
  const isTable = hints.display === "table" && item?.kind === "object";
  return (
    <GroupFrame {...props}>
      {prefix.length > 0 && (
        <div className="ft-tuple">
          {snapshot.children.slice(0, prefix.length).map((place) => (
            <FieldView key={place.id} field={place} />
          ))}
        </div>
      )}
      {rows.length > 0 && isTable && <LineTable {...{ item, items, isReadOnly }} />}
      {rows.length > 0 && !isTable && (
        <div className="ft-rows" data-long={rows.length > 50 ? "" : undefined}>
          {items.map((one) =>
            "rows" in one ? (
              <RowGap
                key={one.key}
                gap={one}
                isSimple={one.rows.every((row) => row.inner.isLeaf)}
              />
            ) : (
              <Row key={one.field.id} {...one} />
            ),
          )}
        </div>
      )}
      {isReadOnly && count === 0 && <p className="ft-field-help">{messages.noItems}</p>}
      {item && !isReadOnly && hints.canAdd !== false && (
        <AddButton
          id={idOf(environment, field, "add")}
          text={text ?? messages.add}
          label={text ?? messages.addTo(labelOf(field, environment))}
          isDisabled={!hasRoom}
          onPress={add}
        />
      )}
    </GroupFrame>
  );
}
