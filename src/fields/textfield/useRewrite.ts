"use client";

import { useRef } from "react";
import type { Edit } from "../../values/masks.js";
import type { NativeInputProps } from "./props.js";

/** Turns what the user did to `before` into what the field should hold. */
export type Rewrite = (before: string, edit: Edit, isForward: boolean) => Edit;

type Handlers = Pick<
  NativeInputProps,
  "onChange" | "onFocus" | "onCompositionStart" | "onCompositionEnd"
>;

function editOf(input: HTMLInputElement): Edit {
  return { text: input.value, caret: input.selectionEnd ?? input.value.length };
}

/**
 * Rewrites each edit in the control itself, before `onChange` sees it. React then finds nothing to
 * change, so the caret stays. Text that an IME is composing is left alone until it is done.
 */
export function useRewrite(props: NativeInputProps, rewrite: Rewrite): Handlers {
  const lastText = useRef(String(props.defaultValue ?? ""));
  const beforeComposing = useRef<string>(undefined);

  return {
    onFocus(event) {
      lastText.current = event.target.value;
      props.onFocus?.(event);
    },
    onChange(event) {
      const input = event.target;
      if (beforeComposing.current === undefined) {
        const before = String(props.value ?? lastText.current);
        const native = event.nativeEvent;
        const isForward = native instanceof InputEvent && native.inputType.endsWith("Forward");
        const { text, caret } = rewrite(before, editOf(input), isForward);
        if (text !== input.value) {
          input.value = text;
          input.setSelectionRange(caret, caret);
        }
        if (text === before) return;
      }
      lastText.current = input.value;
      props.onChange?.(event);
    },
    onCompositionStart(event) {
      beforeComposing.current = event.currentTarget.value;
      props.onCompositionStart?.(event);
    },
    onCompositionEnd(event) {
      const input = event.currentTarget;
      const { text, caret } = rewrite(beforeComposing.current ?? "", editOf(input), false);
      if (text !== input.value) {
        // React doesn't see setRangeText, so it takes the event that follows for an edit.
        input.setRangeText(text, 0, input.value.length);
        input.setSelectionRange(caret, caret);
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }
      beforeComposing.current = undefined;
      props.onCompositionEnd?.(event);
    },
  };
}
