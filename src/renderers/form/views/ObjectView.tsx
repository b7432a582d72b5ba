"use client";

import type { ReactNode } from "react";
import type { ObjectNode } from "../../../schema/model/node.js";
import { idOf, useEnvironment } from "../context.js";
import { AddButton, IconButton } from "./buttons.js";
import { Entries } from "./Entries.js";
import { FieldGrid } from "./FieldGrid.js";
import { Group } from "./Group.js";
import { labelOf } from "./labels.js";
import { Sections } from "./Sections.js";
import type { ViewProps } from "./ViewProps.js";

export function ObjectView(props: ViewProps<ObjectNode>): ReactNode {
  const { slot, view, node } = props;
  const environment = useEnvironment();
  const { store, messages, typeContext } = environment;
  const isReadOnly = view.isReadOnly || environment.isReadOnly;
  const label = labelOf(slot, environment);

  if (!view.isOpen) {
    const text = node.hints.addLabel && typeContext.translate(node.hints.addLabel);
    return (
      <Group {...props}>
        {isReadOnly ? (
          <p className="ft-field-help">{messages.noBranch}</p>
        ) : (
          <AddButton
            id={idOf(environment, slot, "add")}
            text={text ?? messages.add}
            label={text ?? messages.addNamed(label)}
            onPress={() => store.open(slot)}
          />
        )}
      </Group>
    );
  }

  const fields = view.children.filter((child) => child.role !== "entry");
  const entries = view.children.filter((child) => child.role === "entry");
  const { layout } = node.hints;
  // Emptying a loaded group by hand may be impossible, as when it holds a checkbox.
  const isRemovable =
    view.isClosable || (slot.role === "field" && !view.isRequired && Boolean(slot.loaded));
  const remove = isRemovable && !isReadOnly && (
    <IconButton
      label={messages.remove(label)}
      icon="trash"
      onPress={() => store.clear(slot, view.isClosable ? "add" : undefined)}
    />
  );
  return (
    <Group {...props} action={remove}>
      {layout ? <Sections {...{ slot, view, layout, fields }} /> : <FieldGrid slots={fields} />}
      {(node.isMap || entries.length > 0) && <Entries {...props} {...{ entries, isReadOnly }} />}
    </Group>
  );
}
