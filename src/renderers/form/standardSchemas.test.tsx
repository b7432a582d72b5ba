import { screen } from "@testing-library/react";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { compile } from "formtable/schema";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { field, object, openForm, shownErrors } from "../../../tests/support/openForm.tsx";

const required = "This field is required";
const optionsOf = (select) => Array.from(select.options, (option) => option.text).slice(1);
const valibot = (entries) => toStandardJsonSchema(v.object(entries));

async function errorsOf(schema, value) {
  const errors = await compile(schema).validate(value);
  return Object.fromEntries(errors.map(({ name, message }) => [name, message]));
}

describe("a row keeps its own id", () => {
  test("through a filter", async () => {
    const l = z.array(z.object({ q: z.number() })).overwrite((rows) => rows.filter((x) => x.q > 0));
    const value = {
      l: [
        { id: 1, q: 0 },
        { id: 2, q: 5 },
      ],
    };
    expect(await openForm(z.object({ l }), { value }).submit()).toStrictEqual({
      l: [{ id: 2, q: 5 }],
    });
  });

  test("through a trim and a sort", async () => {
    const l = z
      .array(z.object({ n: z.string().trim() }))
      .overwrite((rows) => rows.toSorted((a, b) => a.n.localeCompare(b.n)));
    const value = {
      l: [
        { id: 1, n: " b " },
        { id: 2, n: "a " },
      ],
    };
    expect(await openForm(z.object({ l }), { value }).submit()).toEqual({
      l: [
        { id: 2, n: "a" },
        { id: 1, n: "b" },
      ],
    });
  });
});

describe('a union with ""', () => {
  const schema = z.object({ email: z.email().optional().or(z.literal("")) });

  test('is one email box, which clears to ""', async () => {
    const { user, submit } = openForm(schema, { value: { email: "" } });
    expect(screen.queryByRole("combobox")).toBeNull();
    expect(await submit()).toEqual({ email: "" });
    await user.type(field("Email"), "ann");
    expect(await submit()).toBeUndefined();
    expect(shownErrors().email).toMatch(/email address/);
    await user.type(field("Email"), "@b.example");
    expect(await submit()).toEqual({ email: "ann@b.example" });
    await user.clear(field("Email"));
    expect(await submit()).toEqual({ email: "" });
  });

  test("is left out while it is optional and untouched, and serves numbers and days too", async () => {
    const blank = z.literal("");
    const wider = schema.extend({ age: z.number().or(blank), day: blank.or(z.iso.date()) });
    const { user, submit } = openForm(wider);
    expect(field("Age")).not.toBeRequired();
    expect(await submit()).toEqual({ age: "", day: "" });
    await user.type(field("Age"), "4");
    expect(await submit()).toEqual({ age: 4, day: "" });
  });
});

describe("loaded dates and times", () => {
  test("text that Zod coerces to a date is shown and sent", async () => {
    const schema = z.object({ born: z.coerce.date(), seen: z.coerce.date() });
    const { submit } = openForm(schema, {
      value: { born: "1990-03-04", seen: 0 },
      timezone: "UTC",
    });
    expect(field("Born").value).toContain("1990");
    expect(await submit()).toEqual({ born: new Date("1990-03-04"), seen: new Date(0) });
  });

  test("any other form of a date that the library takes is sent too", async () => {
    const schema = type({ born: "string.date.parse" });
    const { submit } = openForm(schema, { value: { born: "1990-03-04" } });
    expect(await submit()).toEqual({ born: new Date("1990-03-04") });
    expect(await errorsOf(schema, { born: "soon" })).toEqual({
      born: "Enter a valid date and time",
    });
  });

  test("a time with no offset is told so, and gets one when it is entered again", async () => {
    const schema = object({ at: { type: "string", format: "time" } });
    const { user, submit } = openForm(schema, { value: { at: "13:37:00" } });
    expect(await submit()).toBeUndefined();
    expect(shownErrors().at).toBe("This time has no offset from UTC. Enter it again to add one");
    expect(screen.queryByText("UTC")).toBeNull();
    await user.clear(field("At"));
    await user.type(field("At"), "13:37");
    expect(await submit()).toEqual({ at: "13:37:00Z" });
  });
});

describe("a blank text", () => {
  test("gets its author's message, or else a plain one", async () => {
    const name = z.string().min(1, "Tell us your name");
    const { submit } = openForm(z.object({ name, city: z.string().min(2), email: z.email() }));
    expect(field(/Name/)).toBeRequired();
    expect(await submit()).toBeUndefined();
    expect(shownErrors()).toEqual({ name: "Tell us your name", city: required, email: required });
  });

  test('is sent as "" where that is valid, and does not look required', async () => {
    const bio = z.string().max(200);
    const schema = z.object({
      bio,
      unset: bio,
      optional: bio.optional(),
      nullable: bio.nullable(),
    });
    const { user, submit } = openForm(schema, {
      value: { bio: "a", optional: "b", nullable: "c" },
    });
    expect(field("Bio")).not.toBeRequired();
    for (const label of ["Bio", "Optional", "Nullable"]) await user.clear(field(label));
    expect(await submit()).toEqual({ bio: "", unset: "", nullable: null });
  });

  test("is not given to a transform, which would make 0 of it", async () => {
    const { submit } = openForm(z.object({ age: z.string().transform(Number) }));
    expect(await submit()).toBeUndefined();
    expect(shownErrors()).toEqual({ age: required });
  });

  test("does not bring an optional object into being", async () => {
    const { user, submit } = openForm(
      z.object({ home: z.object({ city: z.string() }).optional() }),
    );
    await user.type(field("City"), "x{Backspace}");
    expect(await submit()).toEqual({});
  });

  test("is still missing under JSON Schema", async () => {
    const { submit } = openForm(object({ bio: { type: "string" } }, ["bio"]));
    expect(await submit()).toBeUndefined();
    expect(shownErrors()).toEqual({ bio: required });
  });
});

describe("other libraries", () => {
  const day = new Date("2030-01-31T09:00:00Z");

  test("Valibot's trim, check, date and time work", async () => {
    const schema = valibot({
      name: v.pipe(
        v.string(),
        v.trim(),
        v.check((name) => name !== "root", "That name is taken"),
      ),
      on: v.pipe(v.date(), v.metadata({ "x-ui": { label: "Starts" } })),
      at: v.pipe(v.string(), v.isoTime()),
    });
    const { user, submit } = openForm(schema, { value: { id: 7, on: day } });
    expect(field(/Starts/).value).toContain("2030");
    await user.type(field(/Name/), " root");
    expect(await submit()).toBeUndefined();
    expect(shownErrors()).toEqual({ name: "That name is taken", at: required });
    await user.type(field(/Name/), "s ");
    await user.type(field(/At/), "13:37");
    expect(await submit()).toEqual({ id: 7, name: "roots", on: day, at: "13:37" });
  });

  test("ArkType's Date works", async () => {
    const schema = type({ name: "string.trim", on: "Date" });
    const { user, submit } = openForm(schema, { value: { on: day } });
    expect(field(/On/).value).toContain("2030");
    await user.type(field("Name"), " Ann ");
    expect(await submit()).toEqual({ name: "Ann", on: day });
  });

  const miniSchema = mini.object({
    name: mini.string().check(mini.minLength(3)),
    age: mini.number().check(mini.gte(18)),
    email: mini.email(),
    on: mini.date(),
    nick: mini.string().check(mini.minLength(1, "Pick one")),
  });
  const alike = {
    Valibot: valibot({
      name: v.pipe(v.string(), v.minLength(3)),
      age: v.pipe(v.number(), v.minValue(18)),
      email: v.pipe(v.string(), v.email()),
      on: v.date(),
      nick: v.pipe(v.string(), v.nonEmpty("Pick one")),
    }),
    ArkType: type({
      name: "string >= 3",
      age: "number >= 18",
      email: "string.email",
      on: "Date",
      nick: type("string > 0").configure({ message: "Pick one" }),
    }),
    "zod/mini": mini.toJSONSchema(miniSchema, { io: "input", unrepresentable: "any" }),
  };

  test.each(Object.entries(alike))("%s gives plain messages", async (_name, schema) => {
    expect(await openForm(schema).submit()).toBeUndefined();
    expect(shownErrors()).toEqual({
      name: required,
      age: required,
      email: required,
      on: required,
      nick: "Pick one",
    });
    expect(await errorsOf(schema, { name: "a", age: 3, email: "x", on: day, nick: "n" })).toEqual({
      name: "Enter at least 3 characters",
      age: "Enter 18 or more",
      email: "Enter an email address, such as name@example.com",
    });
  });

  test("a check with no message, and a date's limit, are put plainly", async () => {
    const schemas = [
      valibot({
        a: v.pipe(
          v.string(),
          v.check(() => false),
        ),
        on: v.pipe(v.date(), v.minValue(day)),
      }),
      type({ a: type("string").narrow(() => false), on: type("Date").atOrAfter(day) }),
    ];
    for (const schema of schemas) {
      expect(await errorsOf(schema, { a: "x", on: new Date(0) })).toEqual({
        a: "This value is not valid",
        on: expect.stringMatching(/^Enter .*2030.* or later$/),
      });
    }
  });

  test("a schema that can't give its shape is told what to wrap it in", () => {
    expect(() => compile(v.object({}))).toThrow(
      "Pass toStandardJsonSchema(schema), from the @valibot/to-json-schema package",
    );
    expect(() => compile(miniSchema)).toThrow(
      'z.toJSONSchema(schema, { io: "input", unrepresentable: "any" })',
    );
  });
});

describe("choices have labels that a person can choose by", () => {
  test("a union tagged by an enum", async () => {
    const pay = z.discriminatedUnion("kind", [
      z.object({ kind: z.enum(["visa", "amex"]), number: z.string() }),
      z.object({ kind: z.literal("cash") }),
    ]);
    const { user, submit } = openForm(z.object({ pay }));
    const [picker] = screen.getAllByRole("combobox");
    expect(optionsOf(picker)).toEqual(["Visa, Amex", "Cash"]);
    await user.selectOptions(picker, "Cash");
    expect(await submit()).toEqual({ pay: { kind: "cash" } });
    await user.selectOptions(picker, "Visa, Amex");
    await user.selectOptions(field(/Kind/), "amex");
    await user.type(field("Number"), "37");
    expect(await submit()).toEqual({ pay: { kind: "amex", number: "37" } });
  });

  test("a union tagged by a boolean", async () => {
    const wrap = z.discriminatedUnion("gift", [
      z.object({ gift: z.literal(true), note: z.string() }),
      z.object({ gift: z.literal(false) }),
    ]);
    const { user, submit } = openForm(z.object({ wrap }));
    expect(optionsOf(screen.getByRole("combobox"))).toEqual(["Gift: Yes", "Gift: No"]);
    await user.selectOptions(screen.getByRole("combobox"), "Gift: No");
    expect(await submit()).toEqual({ wrap: { gift: false } });
  });

  // As TypeScript compiles `enum Level { Low, VeryHigh }`.
  const Level = { 0: "Low", 1: "VeryHigh", Low: 0, VeryHigh: 1 };
  test.each([
    ["Zod", z.object({ level: z.enum(Level) })],
    ["Valibot", valibot({ level: v.enum(Level) })],
  ])("a numeric enum in %s", async (_name, schema) => {
    const { user, submit } = openForm(schema);
    expect(optionsOf(field(/Level/))).toEqual(["Low", "Very high"]);
    await user.selectOptions(field(/Level/), "Very high");
    expect(await submit()).toEqual({ level: 1 });
  });

  test("an enum of objects", async () => {
    const city = {
      enum: [
        { id: 1, name: "Oslo" },
        { id: 2, name: "Lund" },
      ],
    };
    const size = {
      enum: [
        { width: 1, height: 2 },
        { width: 3, height: 4 },
      ],
    };
    const { user, submit } = openForm(object({ city, size }));
    expect(optionsOf(field("Size"))).toEqual(["Width: 1, Height: 2", "Width: 3, Height: 4"]);
    await user.selectOptions(field("City"), "Lund");
    expect(await submit()).toEqual({ city: { id: 2, name: "Lund" } });
  });

  test("a list of an enum is checkboxes, which keep a loaded list's order and repeats", async () => {
    const schema = z.object({ days: z.array(z.enum(["mon", "tue", "wed"])) });
    const { user, submit } = openForm(schema, { value: { days: ["wed", "mon", "wed"] } });
    expect(await submit()).toEqual({ days: ["wed", "mon", "wed"] });
    await user.click(screen.getByRole("checkbox", { name: "tue" }));
    await user.click(screen.getByRole("checkbox", { name: "mon" }));
    expect(await submit()).toEqual({ days: ["wed", "wed", "tue"] });
  });

  test("such checkboxes look required only if one must be ticked", async () => {
    const days = z.array(z.enum(["mon", "tue"]));
    const { submit } = openForm(z.object({ any: days, some: days.min(1) }), {
      value: { some: ["mon"] },
    });
    expect(screen.getByText("Some")).toHaveAttribute("data-required");
    expect(screen.getByText("Any")).not.toHaveAttribute("data-required");
    expect(await submit()).toEqual({ any: [], some: ["mon"] });
  });

  test("a hint about rows keeps such a list in rows", () => {
    const schema = z.object({ days: z.array(z.enum(["mon", "tue"])) });
    openForm(schema, { value: { days: ["tue", "tue"] }, ui: { "/days": { canMove: true } } });
    expect(screen.getAllByRole("combobox")).toHaveLength(2);
  });
});

test("what a transform throws goes to the console, and the user gets a plain message", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const schema = z.object({ data: z.string().transform((text) => JSON.parse(text)) });
  const { user, submit } = openForm(schema, { value: { data: "[1" } });
  expect(await submit()).toBeUndefined();
  expect(document.body).toHaveTextContent("This could not be checked. Review what you entered");
  expect(document.body).not.toHaveTextContent("JSON");
  expect(logged).toHaveBeenCalledWith(expect.any(String), expect.any(SyntaxError));
  await user.type(field("Data"), "]");
  expect(await submit()).toEqual({ data: [1] });
});
