"use client";

import type { ReactNode } from "react";
import { useLayoutEffect } from "../../../ui/hooks/useLayoutEffect.js";
import { useStore } from "../../../ui/hooks/useStore.js";
import type { FocusRequest } from "../store/FormStore.js";
import type { FieldState } from "../tree/FieldState.js";
import { idOf, useEnvironment, type FormEnvironment } from "./context.js";
import { controlIn, isOnShow } from "./controlIn.js";

/** A field that `useSchemaField` draws has no box, only the input with its id. */
function controlOf(field: FieldState, environment: FormEnvironment): Element | null | undefined {
  const box = document.getElementById(idOf(environment, field, "box"));
  return controlIn(box) ?? document.getElementById(idOf(environment, field));
}

function targetOf({ field, part }: FocusRequest, environment: FormEnvironment): unknown {
  const { formId } = environment;
  if (field && part) return document.getElementById(idOf(environment, field, part));
  if (field) return controlOf(field, environment);
  const ids = environment.store.state.get().errors.map((error) => idOf(environment, error.field));
  const invalidIds = new Set(ids);
  const first = Array.from(document.querySelectorAll(`[id^="${formId}-"]`)).find((element) => {
    const isInvalidBox = element.id.endsWith("-box") && element.hasAttribute("data-invalid");
    return (isInvalidBox || invalidIds.has(element.id)) && isOnShow(element);
  });
  const control = first?.id.endsWith("-box") ? controlIn(first) : first;
  return control ?? document.getElementById(`${formId}-summary`);
}

/** Moves the focus when the store asks, and tells screen readers what has happened to a row. */
export function FocusKeeper(): ReactNode {
  const environment = useEnvironment();
  const { store } = environment;
  const focus = useStore(store.state, (state) => state.focus);
  const announcement = useStore(store.state, (state) => state.announcement);

  useLayoutEffect(() => {
    if (!focus || focus !== store.state.get().focus) return;
    const target = targetOf(focus, environment);
    store.publish({ focus: undefined });
    if (!(target instanceof HTMLElement)) return;
    target.focus();
    if (
      focus.shouldSelect &&
      (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
    )
      target.select();
    // Focusing shows the control; its label and its error should be in view too.
    target.closest(".ft-field")?.scrollIntoView?.({ block: "nearest" });
  }, [focus, store, environment]);

  return (
    <span className="ft-visually-hidden" aria-live="polite">
      {announcement}
    </span>
  );
}
