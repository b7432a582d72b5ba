import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm, useSchemaField, useSchemaForm } from "formtable";
import { expect, test, vi } from "vitest";
import { button, field } from "../../../tests/support/openForm.js";

const schema = {
  fields: [
    { name: "name", required: true, help: "As on your card" },
    { name: "nick", visibleWhen: "name == 'Ann'" },
    { name: "size", options: ["S", "M"] },
    { name: "tags", of: {} },
  ],
};

function Text({ name }) {
  const { id, label, help, error, value, isVisible, isRequired, onChanging, onBlur } =
    useSchemaField(name);
  if (!isVisible) return <p>No {label}</p>;
  return (
    <label>
      {label}
      <input
        id={id}
        title={help}
        required={isRequired}
        value={value ?? ""}
        onChange={({ target }) => onChanging(target.value)}
        onBlur={onBlur}
      />
      {error && <em>{error}</em>}
    </label>
  );
}

function Own({ name = "name", ...options }) {
  const form = useSchemaForm({ schema, ...options });
  const size = useSchemaField("size", form);
  const tags = useSchemaField("tags", form);
  return (
    <SchemaForm form={form}>
      <Text name={name} />
      <Text name="nick" />
      {size.options.map(({ label, value }) => (
        <button key={label} type="button" onClick={() => size.onChange(value)}>
          {label}
        </button>
      ))}
      <button type="button" onClick={() => tags.onChange([...(tags.value ?? []), "x"])}>
        Tag
      </button>
      <button>Send</button>
    </SchemaForm>
  );
}

test("a form drawn wholly by the app validates, focuses and submits", async () => {
  const [onSubmit, onChange] = [vi.fn(), vi.fn()];
  render(<Own onSubmit={onSubmit} onChange={onChange} />);
  expect(screen.getByText("No Nick")).toBeVisible();
  const name = field("Name");
  expect(name).toBeRequired();
  expect(name).toHaveAttribute("title", "As on your card");

  await userEvent.click(button("Send"));
  expect(await screen.findByText("This field is required")).toBeVisible();
  expect(name).toHaveFocus();

  await userEvent.type(name, "Ann");
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.type(field("Nick"), "a{Backspace}");
  expect(onChange).toHaveBeenCalledExactlyOnceWith({ name: "Ann" });
  for (const label of ["M", "Tag", "Tag", "Send"]) await userEvent.click(button(label));
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ name: "Ann", size: "M", tags: ["x", "x"] });
});

test("a read-only form takes no edit", async () => {
  const onChanging = vi.fn();
  render(<Own isReadOnly value={{ name: "Bo" }} onChanging={onChanging} />);
  await userEvent.type(field("Name"), "x");
  expect(field("Name")).toHaveValue("Bo");
  expect(onChanging).not.toHaveBeenCalled();
});

test("a misspelt name is an error that suggests the right one", () => {
  expect(() => render(<Own name="nmae" />)).toThrow('Did you mean "name"?');
});
