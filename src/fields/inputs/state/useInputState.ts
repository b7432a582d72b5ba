"use client";

import { useImperativeHandle, useState, type KeyboardEvent } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { isComposing } from "../../composition.js";
import type { DataAttributes } from "../../textfield/props.js";
import { nativeNames, type InputProps, type NativeProps } from "../props.js";
import { assertAccepted, InputStore, type Entry, type ValueRules } from "./InputStore.js";

export interface InputState<Value, Draft> {
  entry: Entry<Value, Draft>;
  store: InputStore<Value, Draft>;
  /** For the native control: attributes, ARIA state, and what blur and Enter do. */
  control: NativeProps;
  /** For the outermost element: the data attributes that the stylesheet reads. */
  look: DataAttributes;
}

const named = new Set<string>(nativeNames);

function nativeProps(props: NativeProps): NativeProps {
  const native: Record<string, unknown> = {};
  for (const name in props) {
    const value: unknown = Reflect.get(props, name);
    if (value !== undefined && (named.has(name) || /^(aria|data)-/.test(name)))
      native[name] = value;
  }
  return native;
}

/** Enter commits a one-line input, unless an IME is composing or the default was prevented. */
export function isSubmitKey(event: KeyboardEvent): boolean {
  const isLine = !/^(TEXTAREA|BUTTON)$/.test(
    event.target instanceof Element ? event.target.tagName : "",
  );
  return event.key === "Enter" && isLine && !event.defaultPrevented && !isComposing(event);
}

/** The value, callbacks and ARIA state that every input shares, for any type of value. */
export function useInputState<Value, Draft = never>(
  props: InputProps<Value>,
  rules: ValueRules<Value>,
): InputState<Value, Draft> {
  assertAccepted(rules, props.value, props.name);
  const [entry, setEntry] = useState<Entry<Value, Draft>>({ value: props.value });
  const [store] = useState(() => new InputStore(props, rules, setEntry));
  useImperativeHandle(props.ref, () => store.handle, [store]);
  useLayoutEffect(() => store.sync(props, rules));

  const hasErrors = Boolean(props.errors?.length);
  const isUnreadable = Boolean(entry.error) && !entry.isBusy;
  return {
    entry,
    store,
    control: {
      "aria-required": props.isRequired || undefined,
      "aria-invalid": hasErrors || isUnreadable || undefined,
      ...nativeProps(props),
      onBlur(event) {
        store.finish();
        props.onBlur?.(event);
      },
      onKeyDown(event) {
        // Commit first, so that the app's own Enter handler sees the final value.
        if (isSubmitKey(event)) store.finish();
        props.onKeyDown?.(event);
        if (!props.onSubmit || !isSubmitKey(event)) return;
        event.preventDefault();
        props.onSubmit();
      },
    },
    look: {
      "data-invalid": hasErrors || undefined,
      "data-unreadable": isUnreadable || undefined,
      "data-valid": (props.hasBeenValidated && !hasErrors && !entry.error) || undefined,
      "data-readonly": props.isReadOnly || undefined,
      "data-required": props.isRequired || undefined,
    },
  };
}
