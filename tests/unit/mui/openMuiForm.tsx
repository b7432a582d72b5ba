import { createTheme, ThemeProvider } from "@mui/material/styles";
import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm } from "formtable";
import { MuiProvider } from "formtable/mui";
import { StrictMode } from "react";
import { afterEach, beforeEach, expect, vi } from "vitest";
import { settle } from "../../support/openForm.tsx";

/** React and MUI report misuse on the console. */
export function failOnConsoleErrors() {
  let errors;
  beforeEach(() => void (errors = vi.spyOn(console, "error")));
  afterEach(() => {
    const { calls } = errors.mock;
    errors.mockRestore();
    expect(calls).toEqual([]);
  });
}

export function openMuiForm(fields, { theme = {}, provider = {}, ...props } = {}) {
  const user = userEvent.setup({ delay: null });
  const onSubmit = vi.fn();
  render(
    <StrictMode>
      <ThemeProvider theme={createTheme(theme)}>
        <MuiProvider locale="en-US" {...provider}>
          <SchemaForm schema={{ fields }} {...props} onSubmit={onSubmit} />
        </MuiProvider>
      </ThemeProvider>
    </StrictMode>,
  );
  return {
    user,
    async choose(name, option) {
      await user.click(await screen.findByRole("combobox", { name }));
      await user.click(await screen.findByRole("option", { name: option }));
    },
    /** Presses Submit. Gives the payload, or undefined if the form refused. */
    async submit() {
      onSubmit.mockClear();
      await user.click(screen.getByText("Submit"));
      do await settle();
      while (document.querySelector("button[aria-busy]"));
      return onSubmit.mock.lastCall?.[0];
    },
  };
}
