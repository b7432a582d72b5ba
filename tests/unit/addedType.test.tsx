import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm } from "formtable";
import configSchema from "formtable/config.schema.json";
import { compile } from "formtable/schema";
import { expect, test, vi } from "vitest";
import { panelSchema } from "../../playground/builder/panelSchema.ts";
import { fromPanel, toPanel } from "../../playground/builder/panelValue.ts";
import { wordsAt } from "../../playground/editor/vocabulary.ts";

// Stands for a new built-in type with settings of its own, and its line in the list.
vi.mock("../../src/schema/types/builtInTypes.ts", async (importOriginal) => {
  const types = await importOriginal();
  const settings = {
    ticks: { type: "integer", minimum: 2, description: "How many marks the dial has." },
    dial: { enum: ["half", "full"] },
  };
  const editor = { label: "Gauge", group: "Numbers", words: ["max"] };
  return { ...types, gauge: { ...types.number, inferredFrom: [], editor, settings } };
});

const configOf = (field) => ({ fields: [{ name: "speed", type: "gauge", ...field }] });

test("compile takes the settings, checks them, and refuses them on another type", () => {
  expect(compile(configOf({ ticks: 4, dial: "half" })).diagnostics).toEqual([]);
  expect(() => compile(configOf({ ticks: 1 }))).toThrow("Expected at least 2");
  expect(() => compile(configOf({ type: "number", ticks: 4 }))).toThrow('"ticks" is not a setting');
});

test("config.schema.json checks them, and gives an editor their descriptions", async () => {
  const model = compile(configSchema);
  expect(await model.validate(configOf({ ticks: 4, dial: "half" }))).toEqual([]);
  expect(await model.validate(configOf({ ticks: 1 }))).toMatchObject([{ name: "fields[0].ticks" }]);
  expect(wordsAt(["fields", 0])).toContainEqual({
    name: "ticks",
    type: "integer",
    description: "How many marks the dial has.",
  });
});

test("the builder edits them, and drops them with the type", async () => {
  const field = { name: "speed", type: "gauge" };
  const onChange = vi.fn();
  render(<SchemaForm schema={panelSchema(field)} value={toPanel(field)} onChange={onChange} />);
  await userEvent.type(screen.getByLabelText("Ticks"), "4");
  await userEvent.selectOptions(screen.getByLabelText("Dial"), "full");

  const edited = fromPanel(field, onChange.mock.lastCall[0], []);
  expect(edited).toEqual({ ...field, ticks: 4, dial: "full" });
  const retyped = fromPanel(edited, { ...toPanel(edited), type: "number" }, []);
  expect(retyped).toEqual({ name: "speed", type: "number" });
});
