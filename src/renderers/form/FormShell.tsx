"use client";

import type { FormHTMLAttributes, MouseEvent, ReactNode, SubmitEvent } from "react";
import { classes } from "../../ui/classes.js";
import { useStore } from "../../ui/hooks/useStore.js";
import { SchemaErrorView } from "../SchemaErrorView.js";
import { FormScope } from "./FormScope.js";
import { goToStep } from "./store/sections.js";
import { positionIn, stepsOf } from "./tree/sections.js";
import type { FormEngine } from "./useFormEngine.js";
import { DraftNotice } from "./views/DraftNotice.js";
import { FocusKeeper } from "./views/FocusKeeper.js";

export type FormAttributes = Pick<
  FormHTMLAttributes<HTMLFormElement>,
  | "id"
  | "name"
  | "className"
  | "style"
  | "autoComplete"
  | "aria-label"
  | "aria-labelledby"
  | "aria-describedby"
>;

interface FormShellProps {
  engine: FormEngine;
  attributes: FormAttributes;
  /** Whether the schema's layout is in force, so that submitting may mean a wizard's next step. */
  hasLayout: boolean;
  children: ReactNode;
}

// While someone types, Chromium keeps going over every control that has autocomplete on. With
// hundreds of them, that costs more than the keystroke itself.
const hugeForm = 300;

/** A quick `onSubmit` is over before a double click's second half, which would then send again. */
function ignoreSecondClick(event: MouseEvent): void {
  const button = event.target instanceof Element ? event.target.closest("button, input") : null;
  if (
    event.detail > 1 &&
    button?.getAttribute("type") !== "button" &&
    button?.matches("button, [type=submit]")
  ) {
    event.preventDefault();
  }
}

/** The `<form>` element, and what every form has whatever its layout. */
export function FormShell({ engine, attributes, hasLayout, children }: FormShellProps): ReactNode {
  const { environment, handle, error } = engine;
  const isHuge = useStore(environment.store.state, (state) => state.size > hugeForm);
  if (error) return <SchemaErrorView error={error} />;

  function onSubmit(event: SubmitEvent): void {
    // A form in a dialog may be this one's child in React, though not in the page.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    const { store } = environment;
    const wizard = store.tree.root.inner;
    const steps = hasLayout ? stepsOf(wizard) : [];
    const next = positionIn(steps, wizard.interaction.section) + 1;
    void (next < steps.length ? goToStep(store, wizard, next) : handle.submit());
  }

  const { className } = attributes;
  return (
    <FormScope engine={engine}>
      <form
        {...attributes}
        autoComplete={attributes.autoComplete ?? (isHuge ? "off" : undefined)}
        className={classes("ft-root ft-form", className)}
        data-readonly={environment.isReadOnly ? "" : undefined}
        noValidate
        onSubmit={onSubmit}

        onMouseDownCapture={environment.store.pointer.onPointerDown}
        onClickCapture={ignoreSecondClick}
      >
        <DraftNotice />
        {children}
        <FocusKeeper />
      </form>
    </FormScope>
  );
}
