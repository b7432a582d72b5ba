"use client";

import { useState, type ReactNode } from "react";
import { TextareaInput } from "../../../fields/inputs/TextareaInput.js";
import { TextInput } from "../../../fields/inputs/TextInput.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import type { Node } from "../../../schema/model/node.js";
import { parseText } from "../../../schema/types/parseText.js";
import type { Parsed } from "../../../schema/types/TypeDefinition.js";
import { Button } from "../../../ui/Button.js";
import { plainText } from "../../../values/text.js";
import type { ControlProps } from "../../types/WidgetProps.js";
import { clearField, editValue, finishEdit, setParseError } from "../store/edits.js";
import type { FieldState } from "../tree/FieldState.js";
import { unknownNode } from "../tree/unknownNode.js";
import { useEnvironment, type FormEnvironment } from "./context.js";

interface RawInputProps extends Omit<ControlProps, "onChanging" | "onChange"> {
  field: FieldState;
  node: Node;
}

function read(text: string, node: Node, wasText: boolean, environment: FormEnvironment): Parsed {
  if (text === "") return { ok: true, value: clearedValue(node) };
  if (node.kind === "scalar" && !node.multiple && node !== unknownNode) {
    return parseText(text, node, environment.typeContext);
  }
  try {
    return { ok: true, value: wasText ? text : JSON.parse(text) };
  } catch {
    return { ok: false, message: environment.messages.notJson };
  }
}

/** A value that its field's own input can't hold, as text that can be mended or cleared. */
export function RawInput({ field, node, value, ...control }: RawInputProps): ReactNode {
  const environment = useEnvironment();
  const { store, messages } = environment;
  const [first] = useState(() => ({
    isText: typeof value === "string",
    text: typeof value === "object" ? JSON.stringify(value, null, 2) : plainText(value),
  }));
  const [text, setText] = useState(
    () => (field.interaction.parseError && field.interaction.unreadableText) || first.text,
  );
  const TextBox = first.text.includes("\n") ? TextareaInput : TextInput;

  function onChanging(typed: string | null | undefined): void {
    if ((typed ?? "") === text) return;
    setText(typed ?? "");
    const parsed = read(typed ?? "", node, first.isText, environment);
    setParseError(store, field, parsed.ok ? undefined : parsed.message);
    if (parsed.ok) editValue(store, field, parsed.value);
  }

  return (
    <div className="ft-field-raw">
      <TextBox
        {...control}
        stretch
        value={text}
        onChanging={onChanging}
        onChange={() => finishEdit(store, field)}
      />
      {node !== unknownNode && !control.isReadOnly && (
        <Button onClick={() => clearField(store, field)}>{messages.clear}</Button>
      )}
    </div>
  );
}
