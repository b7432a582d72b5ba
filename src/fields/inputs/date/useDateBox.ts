"use client";

import { type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { dateNotation } from "../../../values/dateNotation.js";
import { parseDate } from "../../../values/parseDate.js";
import type { DataAttributes, FieldProps } from "../../textfield/props.js";
import type { LineInputProps, LocaleOption, NativeControl } from "../props.js";
import type { Entry, ValueRules } from "../state/InputStore.js";
import { isSubmitKey } from "../state/useInputState.js";
import { useSegmentedState } from "../state/useSegmentedState.js";
import type { TextState } from "../state/useTextState.js";
import { useBeforeClick } from "./useBeforeClick.js";
import { usePostedText } from "./usePostedText.js";
import { useTouchScreen } from "./useTouchScreen.js";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";

export interface DateBoxOptions extends LocaleOption {
  /**
   * Uses the browser's own picker, in place of a text box with a calendar.
   * @default true on a touch screen, else false
   */
  nativePicker?: boolean;
}

interface DateBoxRules<Value> extends ValueRules<Value> {
  /** The native control's. */
  type: "date" | "datetime-local";
  locale: string;
  /** The zone in which the text is meant, if it has a time. */
  zone?: string;
  /** Shows the order in which to type. */
  placeholder: string;
  /** The error for half a text. */
  incomplete: string;
  /** A value as the ISO text of the native control. */
  toIso: (value: Value) => string;
  /** Whether the native control can show a text. */
  fits: (text: string) => boolean;
  /** ISO text as the locale writes it. */
  localize: (iso: string, locale: string) => string;
  /** Reads text that is not blank, from either kind of control. */
  read: (text: string) => Entry<Value>;
  /** The value of a blank box. */
  blank: Value | null;
}

interface DateBox<Value> extends Omit<TextState<Value>, "field"> {
  field: FieldProps;
  /** It is the browser's own picker. */
  isNative: boolean;
  /** The notation of a draft that was typed in a zone. */
  notationIn: (zone: string) => string;
}

/**
 * Until its `value` is assigned, a control follows its attribute, unseen by React. React would then
 * take the erasing of a picked or loaded date for no change.
 */
function detachFromAttribute(control: NativeControl | null): void {
  if (!control) return;
  const { value } = control;
  control.value = value;
}

function isKeystroke(event: Event): boolean {
  if (!(event instanceof InputEvent)) return false;
  return event.inputType.startsWith("delete") || event.data?.length === 1;
}

/** A date or a moment, in a text box or the native control. One element and one store serve both. */
export function useDateBox<Value>(
  props: LineInputProps<Value> & DateBoxOptions,
  rules: DateBoxRules<Value>,
): DateBox<Value> {
  const { locale, toIso } = rules;
  const isTouchScreen = useTouchScreen();
  const isNative = props.nativePicker ?? isTouchScreen;
  const notationIn = (zone = ""): string => (isNative ? zone : `${locale} ${zone}`);
  const state = useSegmentedState(props, {
    ...rules,
    notation: notationIn(rules.zone),
    fits: isNative ? rules.fits : () => true,
    write: (value) => (isNative ? toIso(value) : rules.localize(toIso(value), locale)),
    read: (text) => (text.trim() ? rules.read(text) : { value: rules.blank }),
    tidiesOnBlur: !isNative,
  });
  const { store, entry, field } = state;
  const posted = isNative || entry.value == null ? undefined : toIso(entry.value);
  usePostedText(store.handle.internalFieldReference, posted);
  useLayoutEffect(() => detachFromAttribute(store.handle.internalFieldReference.current), [store]);
  // Enter may render the host again, whose newest `onSubmit` is then the one to call.
  const passKey = useStableCallback((event: KeyboardEvent<HTMLElement>) =>
    field.onKeyDown?.(event),
  );
  const beforeClick = useBeforeClick(Boolean(entry.isBusy && props.errors?.length));
  if (isNative) return { ...state, isNative, notationIn };

  /** Reads a text that was held back, now that no more keys will follow. */
  function release(): void {
    const { draft, isBusy } = store.entry;
    if (draft && isBusy) store.edit(state.entryOf(draft.text));
  }

  const textField: FieldProps & DataAttributes = {
    placeholder: rules.placeholder,
    autoComplete: "off",
    spellCheck: false,
    dir: dateNotation(locale).direction,
    ...field,
    type: "text",
    step: undefined,
    "data-date": "",
    onChange(event) {
      const text = event.target.value;
      const parsed = isKeystroke(event.nativeEvent) && parseDate(text, locale);
      if (!parsed || !parsed.ok || !parsed.isOpenEnded) return field.onChange(event);
      // "2026-12-2" is probably on its way to another day, so it is held back.
      store.edit({ ...state.entryOf(text), value: null, error: rules.incomplete, isBusy: true });
    },
    onKeyDown(event) {
      if (isSubmitKey(event)) {
        // A host that keeps the value in state must have rendered it before it can submit it.
        if (store.entry.isBusy) flushSync(release);
        if (!store.entry.error) store.replace({ value: store.entry.value });
      }
      passKey(event);
    },
    onBlur(event) {
      beforeClick(() => {
        release();
        field.onBlur?.(event);
      });
    },
  };
  return { ...state, field: textField, isNative, notationIn };
}
