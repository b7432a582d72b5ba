import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm } from "formtable";
import { createRef, StrictMode } from "react";
import { vi } from "vitest";

export const object = (properties, required = [], rest = {}) => ({
  type: "object",
  properties,
  required,
  ...rest,
});

export const text = { type: "string" };

export const field = (label) =>
  screen.getByLabelText(label, { selector: "input, select, textarea" });

export const button = (name) => screen.getByRole("button", { name });

/** Each invalid control's name, with the error that it is described by. */
export function shownErrors() {
  return Object.fromEntries(
    Array.from(document.querySelectorAll("[aria-invalid=true]"), (control) => {
      const [id] = (control.getAttribute("aria-describedby") ?? "").split(" ");
      return [control.getAttribute("name"), document.getElementById(id)?.textContent];
    }),
  );
}

export const settle = (milliseconds = 0) =>
  act(() => new Promise((resolve) => setTimeout(resolve, milliseconds)));

/** Renders a form under StrictMode, with what a test needs to use it as a person would. */
export function openForm(schema, props = {}) {
  const user = userEvent.setup({ delay: null });
  const onSubmit = vi.fn(props.onSubmit);
  const ref = createRef();
  const draw = (more) => (
    <StrictMode>
      <SchemaForm
        schema={schema}
        locale="en-US"
        {...props}
        {...more}
        ref={ref}
        onSubmit={onSubmit}
      />
    </StrictMode>
  );
  const view = render(draw());
  return {
    user,
    ref,
    onSubmit,
    unmount: view.unmount,
    rerender: (more) => view.rerender(draw(more)),
    /** Presses Submit. Gives the payload, or undefined if the form refused. */
    async submit() {
      onSubmit.mockClear();
      await user.click(button("Submit"));
      do await settle();
      while (document.querySelector("button[aria-busy]"));
      return onSubmit.mock.lastCall?.[0];
    },
  };
}
