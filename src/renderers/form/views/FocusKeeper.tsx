"use client";

import { useLayoutEffect, type ReactNode } from "react";
import { idOf, useEnvironment, useFormState, type FormEnvironment } from "../context.js";
import type { FormState } from "../state/FormStore.js";

const controls = "input:not([type=hidden]), select, textarea";
const isOnShow = (element: Element): boolean => !element.closest("[hidden]");

/** The control to which a field's or a group's box hands the focus. */
function controlIn(box: Element | null | undefined): Element | null | undefined {
  if (!box) return undefined;
  const main = box.matches(".ft-field")
    ? document.getElementById(box.id.replace(/-box$/, ""))
    : null;
  if (main?.matches(controls)) return main;
  const first = (selector: string): Element | undefined =>
    Array.from(box.querySelectorAll(selector)).find(isOnShow);
  return first(controls) ?? first("[tabindex='0'], .ft-add") ?? first("button") ?? box;
}

function targetOf(focus: NonNullable<FormState["focus"]>, environment: FormEnvironment): unknown {
  const { slot, part } = focus;
  const { formId } = environment;
  if (slot && part) return document.getElementById(idOf(environment, slot, part));
  if (slot) return controlIn(document.getElementById(idOf(environment, slot, "box")));
  const marked = document.querySelectorAll(`[data-invalid][id^="${formId}-"][id$="-box"]`);
  return (
    controlIn(Array.from(marked).find(isOnShow)) ?? document.getElementById(`${formId}-summary`)
  );
}

/** Moves the focus when the store asks, and tells screen readers what has happened to a row. */
export function FocusKeeper(): ReactNode {
  const environment = useEnvironment();
  const { store } = environment;
  const focus = useFormState(store, (state) => state.focus);
  const announcement = useFormState(store, (state) => state.announcement);

  useLayoutEffect(() => {
    if (!focus || focus !== store.state.focus) return;
    const target = targetOf(focus, environment);
    store.publish({ focus: undefined });
    if (!(target instanceof HTMLElement)) return;
    target.focus();
    // Focusing shows the control; its label and its error should be in view too.
    target.closest(".ft-field")?.scrollIntoView?.({ block: "nearest" });
  }, [focus, store, environment]);

  return (
    <span className="ft-visually-hidden" aria-live="polite">
      {announcement}
    </span>
  );
}
