"use client";

import { useEffect, useRef, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { inputMessages } from "../../../i18n/en/input.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useMessages } from "../../../ui/settings.js";
import { phoneLoader, type Phones } from "../../../values/phones.js";
import type { TextInputProps } from "../props.js";
import type { Entry } from "./InputStore.js";
import { stringRules } from "./stringRules.js";
import { isSubmitKey } from "./useInputState.js";
import { useTextState, type TextDraft, type TextState } from "./useTextState.js";

interface PhoneState extends TextState<string> {
  /** Parses text as a phone number of a country. */
  entryIn: (text: string, country: string) => Entry<string, TextDraft>;
}

/** A number typed before the numbering plans load is parsed once they do; Enter is delayed too. */
export function usePhoneState(
  props: TextInputProps,
  phones: Phones | undefined,
  home: string | undefined,
): PhoneState {
  const messages = useMessages("input", inputMessages);
  const awaitedEnter = useRef<TextDraft>(undefined);

  function read(text: string, country = home): Entry<string> {
    if (!text.trim()) return { value: "" };
    const plans = phoneLoader.loaded;
    if (!plans) return { value: null, error: messages.checkingPhone, isBusy: true };
    const value = plans.parse(text, country);
    if (value) return { value };
    return {
      value: null,
      error: plans.hasExtension(text, country) ? messages.phoneExtension : messages.invalidPhone,
    };
  }

  const state = useTextState(props, {
    ...stringRules("PhoneInput", props),
    tidiesOnBlur: true,
    write: (value) => phones?.format(value) ?? value,
    read,
  });
  const { store, entry, field } = state;

  const submit = useStableCallback((): void => {
    if (props.onSubmit) props.onSubmit();
    else store.handle.internalFieldReference.current?.form?.requestSubmit();
  });

  const check = useStableCallback((hasPlans: boolean): void => {
    const { draft, isBusy } = store.entry;
    if (!draft || !isBusy) return;
    if (!hasPlans) {
      store.settle({ value: null, draft, error: messages.uncheckedPhone });
      return;
    }
    const isSubmitted = awaitedEnter.current === draft;
    // A host that keeps the value in state must have rendered it before it can submit it.
    flushSync(() => {
      store.settle(state.entryOf(draft.text));
      if (isSubmitted) store.finish();
    });
    if (isSubmitted) submit();
  });

  useEffect(() => {
    if (!entry.isBusy) return;
    phoneLoader.load().then(
      () => check(true),
      () => check(false),
    );
  }, [entry, check]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { draft, error } = store.entry;
    const isUnchecked = error === messages.checkingPhone || error === messages.uncheckedPhone;
    if (draft && isUnchecked && isSubmitKey(event)) {
      event.preventDefault();
      awaitedEnter.current = draft;
      store.replace({ value: null, draft, error: messages.checkingPhone, isBusy: true });
    }
    field.onKeyDown?.(event);
  }

  return {
    ...state,
    field: { ...field, onKeyDown },
    entryIn: (text, country) => ({ ...read(text, country), draft: { text } }),
  };
}
