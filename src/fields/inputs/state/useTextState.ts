"use client";

import { useEffect, useRef, type ChangeEvent } from "react";
import type { LineInputProps, NativeControl, NativeProps } from "../props.js";
import { frameOf, type Frame } from "./frame.js";
import type { Entry, ValueRules } from "./InputStore.js";
import { useInputState, type InputState } from "./useInputState.js";
import { useKeptText } from "./useKeptText.js";

export interface TextDraft {
  text: string;
  notation?: string;
}

/** How one kind of value is written as text and read back. */
export interface TextRules<Value> extends ValueRules<Value> {
  write: (value: Value) => string;
  read: (text: string) => Entry<Value>;
  /** What the text's meaning depends on, such as a locale. When it changes, text is rewritten. */
  notation?: string;
  /** Writes the value in its usual form when focus leaves. */
  tidiesOnBlur?: boolean;
}

export interface TextFieldProps extends Frame, NativeProps {
  ref: (element: NativeControl | null) => void;
  value: string;
  readOnly?: boolean;
  onChange: (event: ChangeEvent<NativeControl>) => void;
}

export interface TextState<Value> extends InputState<Value, TextDraft> {
  text: string;
  /** Parses text into a value or an error. */
  entryOf: (text: string) => Entry<Value, TextDraft>;
  /** The props to spread on a `Textfield` or one of its variants. */
  field: TextFieldProps;
}

/** Whether a control's text differs from the text it was given, ignoring what the browser strips. */
function wasFilled(control: NativeControl, text: string): boolean {
  if (control.value === text) return false;
  const probe = control.cloneNode();
  if (!("value" in probe)) return false;
  probe.value = text;
  return probe.value !== control.value;
}

/** An input whose value is typed. What was typed stays on screen as it is. */
export function useTextState<Value>(
  props: LineInputProps<Value>,
  rules: TextRules<Value>,
): TextState<Value> {
  const state = useInputState<Value, TextDraft>(props, rules);
  const { store, control, entry } = state;
  const { value, draft, error } = entry;
  let text = "";
  if (draft && (error || draft.notation === rules.notation)) text = draft.text;
  else if (value != null) text = rules.write(value);

  function entryOf(typed: string): Entry<Value, TextDraft> {
    return { ...rules.read(typed), draft: { text: typed, notation: rules.notation } };
  }

  useKeptText(rules.name, error && draft?.text, (kept) => store.edit(entryOf(kept)));

  // A server-rendered input can be typed in or autofilled before hydration, with no event for React.
  const isMounted = useRef(false);
  useEffect(() => {
    if (isMounted.current) return;
    isMounted.current = true;
    const element = store.handle.internalFieldReference.current;
    const isUntouched = !store.entry.draft && store.entry.value === value;
    if (element && isUntouched && wasFilled(element, text)) store.choose(entryOf(element.value));
  });

  const field: TextFieldProps = {
    ...frameOf(props, state.look),
    ...control,
    ref: store.attach,
    value: text,
    readOnly: props.isReadOnly,
    onChange({ target, nativeEvent }) {
      store.edit(entryOf(target.value));
      // Autofill edits fields that have no focus, so no blur will follow.
      if (nativeEvent.isTrusted && !target.matches(":focus")) store.finish();
    },
    onBlur(event) {
      const latest = store.entry;
      if (rules.tidiesOnBlur && latest.draft && !latest.error) {
        store.replace({ value: latest.value });
      }
      control.onBlur?.(event);
    },
  };
  return { ...state, text, entryOf, field };
}
