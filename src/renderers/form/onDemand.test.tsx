import { act, render, screen } from "@testing-library/react";
import { StrictMode } from "react";
import { expect, test, vi } from "vitest";
// Not from the entry point, which would supply everything at once.
import { SchemaForm } from "./SchemaForm.js";

test("parts that load on demand arrive with their values, and React has nothing to say", async () => {
  const complaints = vi.spyOn(console, "error");
  const schema = { fields: [{ name: "title" }, { name: "tags", of: {} }] };
  await act(async () => {
    render(
      <StrictMode>
        <SchemaForm schema={schema} value={{ title: "Now", tags: ["later"] }} />
      </StrictMode>,
    );
  });
  expect(screen.getByLabelText("Title")).toHaveValue("Now");
  expect(await screen.findByLabelText("Tags 1")).toHaveValue("later");
  expect(complaints).not.toHaveBeenCalled();
});
