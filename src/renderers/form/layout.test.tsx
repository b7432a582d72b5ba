import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaField, SchemaForm, useSchemaForm } from "formtable";
import { expect, test, vi } from "vitest";
import {
  button,
  field,
  object,
  openForm,
  shownErrors,
  text,
} from "../../../tests/support/openForm.tsx";

const steps = (type) => ({
  fields: [
    { name: "mail", type: "email", required: true },
    { name: "plan", required: true },
  ],
  layout: {
    type,
    sections: [
      { title: "You", fields: ["mail"] },
      { title: "Offer", fields: ["plan"] },
    ],
  },
});

test("a wizard checks a step at a time, and a server's error opens its step", async () => {
  const onSubmit = () => ({ ok: false, errors: [{ name: "mail", message: "Already in use" }] });
  const { user, submit } = openForm(steps("wizard"), { onSubmit });
  await user.click(button("Next"));
  await waitFor(() => expect(shownErrors()).toEqual({ mail: "This field is required" }));
  await user.type(field("Mail"), "a@b.co{Enter}");
  await waitFor(() => expect(field("Plan")).toBeVisible());
  expect(shownErrors()).toEqual({});
  await user.type(field("Plan"), "pro");
  await user.click(button("Back"));
  expect(field("Mail")).toHaveValue("a@b.co");
  await user.click(button("Next"));
  await waitFor(() => expect(field("Plan")).toBeVisible());
  expect(await submit()).toStrictEqual({ mail: "a@b.co", plan: "pro" });
  expect(field("Mail")).toBeVisible();
  expect(field("Mail")).toHaveFocus();
  expect(shownErrors()).toEqual({ mail: "Already in use" });
  expect(button(/^You ?1 problem/)).toHaveAttribute("aria-current", "step");
});

test("tabs count their errors, and the summary links to a field on another tab", async () => {
  const { user, submit } = openForm(steps("tabs"));
  await submit();
  expect(screen.getByRole("tab", { name: /^Offer ?1 problem/ })).toHaveAttribute(
    "aria-selected",
    "false",
  );
  await user.click(screen.getByRole("link", { name: "Plan: This field is required" }));
  expect(field("Plan")).toBeVisible();
  expect(field("Plan")).toHaveFocus();
  await user.click(screen.getByRole("tab", { name: /^Offer/ }));
  await user.keyboard("{ArrowRight}");
  expect(screen.getByRole("tab", { name: /^You/ })).toHaveFocus();
  expect(field("Mail")).toBeVisible();
});

test("a read-only form shows everything and offers no edit", async () => {
  const schema = { ...steps("wizard"), fields: [...steps().fields, { name: "tags", of: {} }] };
  const { user } = openForm(schema, { isReadOnly: true, value: { plan: "pro", tags: ["a"] } });
  expect(screen.queryByRole("button")).toBeNull();
  await user.type(field("Plan"), "x");
  expect(field("Plan")).toHaveValue("pro");
  expect(field("Tags 1")).toBeVisible();
});

test("a widget that throws costs only its own field, whose value is kept", async () => {
  const quiet = vi.spyOn(console, "error").mockImplementation(() => {});
  function Broken() {
    throw new Error("boom");
  }
  const schema = { fields: [{ name: "a", widget: "stars" }, { name: "b" }] };
  const { user, submit } = openForm(schema, { widgets: { stars: Broken }, value: { a: "kept" } });
  expect(screen.getByRole("alert")).toHaveTextContent("could not be shown");
  await user.type(field("B"), "1");
  expect(await submit()).toStrictEqual({ a: "kept", b: "1" });
  quiet.mockRestore();
});

test("a widget can hold a whole object", async () => {
  const Spot = ({ id, onChange }) => <input id={id} onChange={() => onChange({ "x.y": 1 })} />;
  const schema = object({ spot: object({ "x.y": { type: "number" } }) });
  const { user, submit } = openForm(schema, {
    widgets: { map: Spot },
    ui: { "/spot": { widget: "map" } },
  });
  await user.type(field("Spot"), "k");
  expect(await submit()).toStrictEqual({ spot: { "x.y": 1 } });
});

test("a hand-made layout draws fields by name, and tells of errors in those it leaves out", async () => {
  function Custom() {
    const form = useSchemaForm({
      schema: object({ home: object({ city: text }), zip: text }, ["zip"]),
    });
    return (
      <SchemaForm form={form}>
        <SchemaField name="home.city" />
        <SchemaField name="hme" />
        <output>
          {JSON.stringify(form.value)} {form.errors.map((error) => error.name).join()}
        </output>
        <button type="submit">Go</button>
      </SchemaForm>
    );
  }
  render(<Custom />);
  expect(screen.getByText(/Did you mean "home"/)).toBeVisible();
  await userEvent.type(field("City"), "Oslo{Enter}");
  expect(await screen.findByText("Zip: This field is required")).toBeVisible();
  expect(screen.getByRole("status")).toHaveTextContent('{"home":{"city":"Oslo"}} zip');
});
