"use client";

import { useState, type SyntheticEvent } from "react";
import type { LineInputProps } from "../props.js";
import {
  useTextState,
  type TextFieldProps,
  type TextRules,
  type TextState,
} from "./useTextState.js";

interface SegmentedRules<Value> extends TextRules<Value> {
  type: "date" | "time" | "datetime-local";
  /** Whether the native control can show a text. */
  fits: (text: string) => boolean;
  /** The error for a control that is only partly filled. */
  incomplete: string;
}

interface SegmentedState<Value> extends TextState<Value> {
  field: TextFieldProps & { type: string; step?: number; "data-segmented": true };
}

/** The finest step that a text shows, in seconds. */
function stepOf(text: string): number {
  if (/:\d\d\.\d/.test(text)) return 0.001;
  return /:\d\d:\d\d/.test(text) ? 1 : 60;
}

/** A native date or time control, whose `value` is "" while its text is incomplete or invalid. */
export function useSegmentedState<Value>(
  props: LineInputProps<Value>,
  rules: SegmentedRules<Value>,
): SegmentedState<Value> {
  const state = useTextState(props, {
    ...rules,
    read(text) {
      const isBad = text ? !rules.fits(text) : isHalfFilled();
      return isBad ? { value: null, error: rules.incomplete } : rules.read(text);
    },
  });
  const { store, field, text } = state;

  function isHalfFilled(): boolean {
    return Boolean(store.handle.internalFieldReference.current?.validity.badInput);
  }

  // Text that the native control would blank is shown as plain text, until it is mended and left.
  const [isMending, setMending] = useState(false);
  const isOdd = text !== "" && !rules.fits(text) && !state.entry.draft;
  const isPlain = isOdd || isMending;

  // The seconds stay on screen once they have been, even when they are typed back to zero.
  const [step, setStep] = useState(stepOf(text));
  if (stepOf(text) < step) setStep(stepOf(text));

  /** Filling or emptying part of an empty control fires no input event. */
  function catchUp({ currentTarget }: SyntheticEvent): void {
    if (!(currentTarget instanceof HTMLInputElement) || currentTarget.value) return;
    if (isHalfFilled() !== Boolean(store.entry.error)) store.edit(state.entryOf(""));
  }

  return {
    ...state,
    field: {
      ...field,
      type: isPlain ? "text" : rules.type,
      // Keeps the element, and so the focus, when its type changes.
      "data-segmented": true,
      step: step < 60 ? step : undefined,
      onChange(event) {
        if (isOdd) setMending(true);
        field.onChange(event);
      },
      onKeyUp(event) {
        catchUp(event);
        field.onKeyUp?.(event);
      },
      onKeyDown(event) {
        if (event.key === "Enter") catchUp(event);
        field.onKeyDown?.(event);
      },
      onBlur(event) {
        catchUp(event);
        if (!store.entry.error) setMending(false);
        field.onBlur?.(event);
      },
    },
  };
}
