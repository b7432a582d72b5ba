"use client";

import type { ReactNode } from "react";
import { inputMessages } from "../../i18n/en/input.js";
import { Button } from "../../ui/Button.js";
import { useMessages } from "../../ui/settings.js";
import { readColor } from "../../values/colors.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { LineInputProps } from "./props.js";
import { stringRules } from "./state/stringRules.js";
import { useTextState } from "./state/useTextState.js";

export type ColorInputProps = LineInputProps<string>;

/** The browser's picker can't be empty, and reports only a change. From black, black would be none. */
const unlikelyColor = "#7f8081";

/** A colour as "#rrggbb", typed or taken from the browser's picker. It can be empty. */
export const ColorInput = /* @__PURE__ */ formInput(function ColorInput(
  props: ColorInputProps,
): ReactNode {
  const messages = useMessages("input", inputMessages);
  const { field, text, store } = useTextState<string>(props, {
    ...stringRules("ColorInput", {}),
    tidiesOnBlur: true,
    read(typed) {
      const value = typed.trim() && readColor(typed);
      return value === undefined ? { value: null, error: messages.notAColor } : { value };
    },
  });
  const color = readColor(text);
  const isLocked = Boolean(props.isReadOnly || props.disabled);

  function clear(): void {
    store.handle.focus();
    store.choose({ value: "" });
  }

  return (
    <Field
      autoComplete="off"
      autoCapitalize="none"
      spellCheck={false}
      {...field}
      data-address=""
      addOnEnd={
        <>
          {text && !isLocked && !props.isRequired && (
            <Button
              variant="inline"
              icon="close"
              tabIndex={-1}
              aria-label={messages.clear}
              onClick={clear}
            />
          )}
          <span className="ft-swatch" data-empty={!color || undefined}>
            <input
              type="color"
              aria-label={messages.pickColor}
              value={color ?? unlikelyColor}
              disabled={isLocked}
              onChange={({ target }) => store.edit({ value: target.value })}
              onBlur={() => store.finish()}
            />
          </span>
          {props.addOnEnd}
        </>
      }
    />
  );
});
