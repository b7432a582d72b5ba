import { render, screen, waitFor, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import {
  CheckboxInput,
  FormtableProvider,
  SchemaForm,
  SchemaTable,
  type WidgetProps,
} from "formtable";
import { SchemaAdmin } from "formtable/admin";
import { fromCsv, memoryProvider, readCsvHeaders, runQuery, toCsv } from "formtable/data";
import { compile, defineFieldType, defineSchema, toJsonSchema } from "formtable/schema";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";

const stars = defineFieldType({
  name: "stars",
  base: "integer",
  settings: { outOf: { type: "integer", default: 5 } },
  format: (value) => "★".repeat(value),
  parse(text) {
    if (text.includes("☆")) throw new Error("Use filled stars");
    return Array.from(text).length;
  },
  validate: (value, { settings }) => (value > settings.outOf ? "Too many stars" : undefined),
  Input: ({ id, value, settings, field, onChange }) => (
    <input
      id={id}
      aria-label={`${field.label} of ${settings.outOf}`}
      value={"*".repeat(value ?? 0)}
      onChange={(event) => onChange(event.target.value.length)}
    />
  ),
  Cell: ({ text, settings }) => <b>{`${text} of ${settings.outOf}`}</b>,
});
const fieldTypes = [stars];
const schema = defineSchema(
  { fields: [{ name: "name" }, { name: "score", type: "stars", outOf: 4 }] },
  { fieldTypes },
);
const rows = [
  { id: 1, name: "Al", score: 1 },
  { id: 2, name: "Bo", score: 3 },
];

const user = userEvent.setup();
const press = async (name: string | RegExp) =>
  user.click(await screen.findByRole("button", { name }));
const wrapper = ({ children }) => (
  <FormtableProvider fieldTypes={[stars]}>{children}</FormtableProvider>
);

async function bulkEditScore(input: string, text: string) {
  await screen.findByText("Al");
  await user.click(screen.getAllByRole("checkbox")[0]!);
  await press("Edit");
  await user.selectOptions(await screen.findByLabelText("Field to change"), "Score");
  await user.type(within(screen.getByRole("dialog")).getByLabelText(input), text);
  await press("Update 2 records");
  await screen.findByText("Updated 2 records");
}

describe("an app's type", () => {
  const hints = { widget: "stars", outOf: 4 };
  test.each([
    ["a config", schema],
    ["JSON Schema", { properties: { score: { type: "integer", "x-ui": hints } } }],
    ["Zod", z.object({ score: z.int().meta({ "x-ui": hints }) })],
  ])("is edited and validated in a form from %s", async (_, source) => {
    const onSubmit = vi.fn();
    render(<SchemaForm schema={source} onSubmit={onSubmit} />, { wrapper });
    await user.type(screen.getByLabelText("Score of 4"), "*****");
    await press("Submit");
    await screen.findAllByText(/Too many stars/);
    await user.type(screen.getByLabelText("Score of 4"), "{Backspace}");
    await press("Submit");
    await waitFor(() => expect(onSubmit.mock.lastCall?.[0]).toEqual({ score: 4 }));
  });

  test("is shown, edited and filtered in a table", async () => {
    const onCellEdit = vi.fn();
    render(<SchemaTable schema={schema} data={rows} onCellEdit={onCellEdit} />, { wrapper });
    await press("Edit Score of Al");
    await user.type(await screen.findByLabelText("Score of 4"), "*{Enter}");
    await waitFor(() => expect(onCellEdit.mock.lastCall?.[0].value).toBe(2));

    await press("Filter");
    await user.selectOptions(await screen.findByLabelText("Column"), "Score");
    await user.type(await screen.findByLabelText("From of 4"), "**");
    await user.type(screen.getByLabelText("To of 4"), "****");
    await press("Apply");
    expect(screen.getByText("★★★ of 4")).toBeVisible();
    expect(screen.queryByText("Al")).toBeNull();
  });

  test("with no input of its own, a filter's bound is its text or the stored number", async () => {
    const onQueryChange = vi.fn();
    const plain = defineFieldType({ name: "stars", base: "integer", parse: (text) => text.length });
    const config = { fields: [{ name: "score", type: "stars" }] };
    render(
      <SchemaTable
        schema={config}
        fieldTypes={[plain]}
        data={rows}
        onQueryChange={onQueryChange}
      />,
    );
    await press("Filter");
    await user.type(await screen.findByLabelText("From"), "★★");
    await user.type(screen.getByLabelText("To"), "4");
    await press("Apply");
    expect(onQueryChange.mock.lastCall?.[0].filters).toEqual({
      score: { op: "range", min: 2, max: 4 },
    });
  });

  test("is shown on a record's page, and changed in bulk", async () => {
    const provider = memoryProvider({ reviews: rows });
    const admin = <SchemaAdmin resources={[{ name: "reviews", schema }]} provider={provider} />;
    window.history.replaceState(null, "", "#/reviews/2");
    const page = render(admin, { wrapper });
    expect((await screen.findByText("★★★ of 4")).closest("dd")).toBeVisible();
    page.unmount();

    window.history.replaceState(null, "", "#/reviews");
    render(admin, { wrapper });
    await bulkEditScore("Score of 4", "**");
    expect((await provider.list("reviews", {})).rows).toMatchObject([{ score: 2 }, { score: 2 }]);
  });

  test("is written to a file by format and read by parse, and zero survives", async () => {
    const written = [
      { name: "Al", score: 3 },
      { name: "Bo", score: 0 },
    ];
    const text = toCsv(schema, written, { fieldTypes });
    expect(text).toMatch(/Al,★★★\r?\nBo,0/);
    expect((await fromCsv(schema, text, { fieldTypes })).rows).toEqual(written);
    expect((await readCsvHeaders(schema, text, { fieldTypes })).columns).toEqual(["name", "score"]);

    const read = await fromCsv(compile(schema, { fieldTypes }), "name,score\nAl,4\nBo,☆");
    expect(read.rows).toEqual([{ name: "Al", score: 4 }]);
    expect(read.errors).toMatchObject([{ row: 3, message: expect.stringContaining("filled") }]);
  });

  test("is searched by its text, and validated by its base too", async () => {
    expect(runQuery(rows, { search: "★★" }, { schema, fieldTypes }).rows).toEqual([rows[1]]);
    for (const source of [schema, toJsonSchema(schema, { fieldTypes })]) {
      const { validate } = compile(source, { fieldTypes });
      expect(await validate({ score: 4 })).toEqual([]);
      expect(await validate({ score: 5 })).toMatchObject([{ message: "Too many stars" }]);
      expect(await validate({ score: 1.5 })).toMatchObject([{ name: "score" }]);
    }
  });

  test("leaves a table standing when its format or Cell throws", () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const fail = (): never => {
      throw new Error("Broken");
    };
    const broken = defineFieldType({ name: "stars", base: "integer", format: fail, Cell: fail });
    const fields = [{ name: "score", type: "stars" }];
    render(<SchemaTable schema={{ fields }} data={rows} fieldTypes={[broken]} />, { wrapper });
    expect(screen.getByRole("cell", { name: "3" })).toBeVisible();
    logged.mockRestore();
  });

  test("wins over a built-in type of the same name", async () => {
    const own = defineFieldType({ name: "range", base: "text" });
    const model = compile({ fields: [{ name: "a", type: "range" }] }, { fieldTypes: [own] });
    expect(await model.validate({ a: "1-5" })).toEqual([]);
  });

  test.each([
    [{ type: "stars", outof: 4 }, '"outof" is not a setting. Did you mean "outOf"?'],
    [{ type: "stars", outOf: "4" }, 'fields[0].outOf: Expected a whole number, not "4".'],
    [{ type: "integer", outOf: 4 }, '"outOf" is not a setting.'],
    [{ type: "strs" }, 'Did you mean "stars"?'],
  ])("refuses the field %j", (field, message) => {
    expect(() => compile({ fields: [{ name: "a", ...field }] }, { fieldTypes })).toThrow(message);
  });

  test("refuses an unknown base, and names that clash", () => {
    expect(() => defineFieldType({ name: "a", base: "intger" })).toThrow('Did you mean "integer"?');
    expect(() => defineFieldType({ name: "list", base: "text" })).toThrow("needs a name other");
    expect(() => defineFieldType({ name: "a", base: "text", settings: { label: {} } })).toThrow(
      "a setting of every field",
    );
    const twin = defineFieldType({ name: "stars", base: "text" });
    expect(() => compile(schema, { fieldTypes: [stars, twin] })).toThrow('already named "stars"');
  });
});

describe("widgets", () => {
  function Whole({ value, field, onChange }: WidgetProps) {
    return (
      <label>
        {`${field.label} up to ${field.max}`}
        <input
          value={typeof value === "number" ? value : ""}
          onChange={(event) => onChange(Number(event.target.value))}
        />
        {field.error && <i>{field.error}</i>}
      </label>
    );
  }
  Whole.fieldKind = "none";
  const plain = { fields: [{ name: "name" }, { name: "score", type: "integer", max: 20 }] };

  test("the provider's serves a type based on its own, and draws the only label", () => {
    const points = defineFieldType({ name: "points", base: "integer" });
    render(
      <FormtableProvider widgets={{ integer: Whole }} fieldTypes={[points]}>
        <SchemaForm schema={{ fields: [{ name: "score", type: "points", max: 9 }] }} />
      </FormtableProvider>,
    );
    expect(screen.getByLabelText("Score up to 9")).toBeVisible();
    expect(screen.queryByText("Score")).toBeNull();
  });

  test("a table's edits a cell, and shows its error once", async () => {
    const onCellEdit = vi.fn();
    render(
      <SchemaTable
        schema={plain}
        data={rows}
        widgets={{ integer: Whole }}
        onCellEdit={onCellEdit}
      />,
    );
    await press("Edit Score of Bo");
    const input = await screen.findByLabelText("Score up to 20");
    await user.type(input, "0{Enter}");
    expect((await screen.findByText(/20 or less|at most 20/i)).tagName).toBe("I");
    await user.clear(input);
    await user.type(input, "7{Enter}");
    await waitFor(() => expect(onCellEdit.mock.lastCall?.[0].value).toBe(7));
  });

  test("a resource's reaches bulk edit", async () => {
    const provider = memoryProvider({ reviews: rows });
    const resource = { name: "reviews", schema: plain, form: { widgets: { integer: Whole } } };
    render(<SchemaAdmin resources={[resource]} provider={provider} router="memory" />);
    await bulkEditScore("Score up to 20", "7");
    expect((await provider.list("reviews", {})).rows).toMatchObject([{ score: 7 }, { score: 7 }]);
  });

  test("one of the library's inputs shows no second label, and leaks no prop", () => {
    const fields = [{ name: "agreed", type: "checkbox" }];
    const { container } = render(
      <SchemaForm schema={{ fields }} widgets={{ checkbox: CheckboxInput }} />,
    );
    expect(screen.getAllByText("Agreed")).toHaveLength(1);
    expect(container.querySelector("[field], [settings]")).toBeNull();
  });
});
