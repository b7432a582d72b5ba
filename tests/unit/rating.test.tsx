import { render, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { SchemaForm, SchemaTable, type WidgetProps } from "formtable";
import configSchema from "formtable/config.schema.json";
import { fromCsv, runQuery, toCsv } from "formtable/data";
import { compile } from "formtable/schema";
import { expect, test, vi } from "vitest";
import { typeGroups } from "../../playground/builder/fieldTypes.js";

const schema = { fields: [{ name: "score", type: "rating", max: 10 }] };
const rows = [{ score: 10 }, { score: 2 }, { score: 9 }];
const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));

test("a rating is chosen from a radio group, and can be cleared", async () => {
  const onSubmit = vi.fn();
  render(<SchemaForm schema={schema} onSubmit={onSubmit} />);
  expect(screen.getByRole("radiogroup", { name: "Score" })).toBeVisible();
  await userEvent.click(screen.getByRole("radio", { name: "3 out of 10" }));
  await userEvent.keyboard("{ArrowRight}");
  await press("Submit");
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ score: 4 }));
  await press("Clear");
  await press("Submit");
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({}));
});

test("a cell shows stars, or the number where stars would misstate it", () => {
  const data = [
    { id: 1, score: 2 },
    { id: 2, score: 7 },
  ];
  render(<SchemaTable schema={{ fields: [{ name: "score", type: "rating" }] }} data={data} />);
  expect(screen.getByRole("img", { name: "2 out of 5" })).toHaveTextContent("★★☆☆☆");
  expect(screen.getByRole("cell", { name: "7" })).toBeVisible();
});

test("it is sorted, filtered, checked and written as a number", async () => {
  const sort = [{ columnKey: "score", ascending: true }];
  const found = runQuery(rows, { sort, filters: { score: { op: "range", min: 3 } } }, { schema });
  expect(found.rows).toEqual([{ score: 9 }, { score: 10 }]);
  expect((await fromCsv(schema, toCsv(schema, rows))).rows).toEqual(rows);
  expect(await compile(schema).validate({ score: 11 })).toHaveLength(1);
  expect(() => compile({ fields: [{ name: "a", type: "rating", max: 99 }] })).toThrow("1 to 10");
});

test("config.schema.json and the builder list it", () => {
  expect(configSchema.definitions.field.properties.type.enum).toContain("rating");
  const numbers = typeGroups.find(({ group }) => group === "Numbers");
  expect(numbers?.types.map(({ label }) => label)).toContain("Rating");
});

const hinted = (shape: object) => ({
  properties: { a: { ...shape, "x-ui": { widget: "rating" } } },
});

test.each([
  [{ fields: [{ name: "a", type: "integer", widget: "rating" }] }, 70],
  [{ fields: [{ name: "a", type: "number", min: 0, max: 5, widget: "rating" }] }, 0.5],
  [{ fields: [{ name: "a", widget: "rating" }] }, "good"],
  [hinted({ type: "integer", maximum: 5 }), 0],
  [hinted({ type: "object", properties: { taste: { type: "integer" } } }), { taste: 2 }],
  [hinted({ type: "array", items: { type: "integer" } }), [1, 2]],
])("an app's widget named rating edits the field of %j", async (source, value) => {
  const onSubmit = vi.fn();
  const Own = ({ onChange }: WidgetProps) => (
    <button type="button" onClick={() => onChange(value)}>
      Rate
    </button>
  );
  render(<SchemaForm schema={source} widgets={{ rating: Own }} onSubmit={onSubmit} />);
  await press("Rate");
  await press("Submit");
  await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ a: value }));
});
