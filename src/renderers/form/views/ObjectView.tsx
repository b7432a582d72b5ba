"use client";

import type { ReactNode } from "react";
import type { ObjectNode } from "../../../schema/model/node.js";
import { clearField, openObject } from "../store/edits.js";
import { AddButton, IconButton } from "./buttons.js";
import { idOf, useEnvironment } from "./context.js";
import { Entries } from "./Entries.js";
import { FieldGrid } from "./FieldGrid.js";
import { GroupFrame } from "./GroupFrame.js";
import { labelOf } from "./labels.js";
import { Sections } from "./Sections.js";
import type { ViewProps } from "./ViewProps.js";

export function ObjectView(props: ViewProps<ObjectNode>): ReactNode {
  const { field, snapshot, node } = props;
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const isReadOnly = snapshot.isReadOnly || environment.isReadOnly;
  const label = labelOf(field, environment);

  if (!snapshot.isOpen) {
    const text = node.hints.addLabel && typeContext.translate(node.hints.addLabel);
    return (
      <GroupFrame {...props}>
        {isReadOnly ? (
          <p className="ft-field-help">{messages.noBranch}</p>
        ) : (
          <AddButton
            id={idOf(environment, field, "add")}
            text={text ?? messages.add}
            label={text ?? messages.addNamed(label)}
            onPress={() => openObject(store, field)}
          />
        )}
      </GroupFrame>
    );
  }

  const fields = snapshot.children.filter((child) => child.role !== "entry");
  const entries = snapshot.children.filter((child) => child.role === "entry");
  const { layout } = node.hints;
  // Emptying a loaded group by hand may be impossible, as when it holds a checkbox.
  const isRemovable =
    snapshot.isClosable ||
    (field.role === "property" && !snapshot.isRequired && Boolean(field.origin.loaded));
  const remove = isRemovable && !isReadOnly && (
    <IconButton
      label={messages.remove(label)}
      icon="trash"
      onPress={() => clearField(store, field, snapshot.isClosable ? "add" : undefined)}
    />
  );
  return (
    <GroupFrame {...props} action={remove}>
      {layout ? (
        <Sections {...{ field, snapshot, layout, fields }} />
      ) : (
        <FieldGrid fields={fields} />
      )}
      {(node.isMap || entries.length > 0) && <Entries {...props} {...{ entries, isReadOnly }} />}
    </GroupFrame>
  );
}
