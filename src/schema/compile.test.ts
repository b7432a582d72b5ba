// @vitest-environment node
import configSchema from "formtable/config.schema.json";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { compile, SchemaError, toJsonSchema } from "./index.js";

function problemsOf(source, options) {
  try {
    compile(source, options);
  } catch (error) {
    expect(error).toBeInstanceOf(SchemaError);
    return error.message.split("\n");
  }
  return [];
}

const warningsOf = (source, options) =>
  compile(source, options).diagnostics.map(({ path, message }) => `${path}: ${message}`);

const one = (field) => ({ fields: [{ name: "a", ...field }] });

describe("a field config", () => {
  test("lists every problem with its place and a suggestion", () => {
    const fields = [
      { name: "a", type: "emial" },
      { name: "a", requird: true },
      { type: "select" },
      { name: "b", fields: [{ name: "c", type: "datetime", timezone: "Asia/Jakata" }] },
    ];
    expect(problemsOf({ fields })).toEqual([
      'fields[0].type: "emial" is not a field type. Did you mean "email"?',
      'fields[1].requird: "requird" is not a setting. Did you mean "required"?',
      'fields[1].name: Another field is already named "a".',
      "fields[2].name: This is missing.",
      'fields[2]: A field of type "select" needs "options" or "source".',
      'fields[3].fields[0].timezone: "Asia/Jakata" is not an IANA time zone. Did you mean "Asia/Jakarta"?',
    ]);
  });

  test.for([
    [{ feilds: [] }, /Did you mean "fields"/],
    [[{ name: "a" }], /Did you mean \{ "fields"/],
    ['{"fields":[]}', /parse it first/],
    [undefined, /not undefined/],
    [{ fields: [null] }, /fields\[0\]: Expected a plain object, not null/],
    [{ version: 2, fields: [] }, /version: 2 is not allowed/],
    [one({ type: "string" }), /Did you mean "text"/],
    [one({ title: "A" }), /Did you mean "label"/],
    [one({ required: "yes" }), /required: Expected true or false, not "yes"/],
    [one({ options: [{ lable: "A", value: 1 }] }), /options\[0\]\.lable.*Did you mean "label"/],
    [one({ pattern: "(" }), /pattern: "\(" is not a regular expression/],
    [one({ type: "number", min: 5, max: 1 }), /no value would pass/],
    [one({ type: "date", min: "31/01/2030" }), /min: .* is not a date/],
    [one({ type: "money", currency: "euro" }), /not a currency code/],
    [one({ type: "range", min: 100 }), /more than "max", 60/],
    [one({ span: 13 }), /Expected at most 12/],
    [{ ...one(), columns: ["b"] }, /columns\[0\]: "b" is not a field here/],
    [
      { ...one(), layout: { type: "tabs", sections: [{ title: "T", fields: ["aa"] }] } },
      /sections\[0\]\.fields\[0\].*Did you mean "a"/,
    ],
  ])("%j is refused", ([source, message]) => {
    expect(problemsOf(source).join("\n")).toMatch(message);
  });

  test("lowers to JSON Schema that compiles to the same rules", async () => {
    const config = {
      title: "People",
      fields: [
        { name: "pin", type: "pin", length: 6, required: true, label: "PIN" },
        {
          name: "plan",
          options: [{ optgroup: "All", options: [{ label: "Free", value: 0 }] }],
          nullable: true,
        },
      ],
    };
    const schema = toJsonSchema(config);
    expect(schema).toMatchObject({
      title: "People",
      required: ["pin"],
      properties: {
        pin: {
          type: "string",
          title: "PIN",
          pattern: "^[0-9]{6}$",
          "x-ui": { widget: "pin", length: 6 },
        },
        plan: { enum: [0, null] },
      },
    });
    for (const model of [compile(config), compile(JSON.parse(JSON.stringify(schema)))]) {
      expect(await model.validate({ pin: "007312", plan: null })).toEqual([]);
      expect(await model.validate({ pin: "7312", plan: "0" })).toEqual([
        { name: "pin", path: ["pin"], message: "Enter 6 digits" },
        { name: "plan", path: ["plan"], message: "Choose one of the options" },
      ]);
    }
  });

  test("config.schema.json takes what compile takes, and refuses a nested slip", async () => {
    const model = compile(configSchema);
    const list = (field) => one({ type: "list", of: { fields: [field] } });
    expect(await model.validate(list({ name: "b", type: "email" }))).toEqual([]);
    const [error] = await model.validate(list({ name: "b", type: "emial" }));
    expect(error.name).toBe("fields[0].of.fields[0].type");
  });
});

describe("a JSON Schema", () => {
  test.for([
    [{ properties: { a: { type: "strng" } } }, /properties\.a\.type: .*Did you mean "string"/],
    [{ properties: { a: "string" } }, /properties\.a: Expected a schema/],
    [{ type: "object", required: "a" }, /required: Expected a list of names/],
    [{ $ref: "#/$defs/Usr", $defs: { User: {} } }, /points at nothing\. Did you mean "User"/],
    [{ $ref: "https://example.com/a.json" }, /Nothing is ever fetched/],
    [{ $ref: "#" }, /leads back to itself/],
    [
      {
        items: { $ref: "#/$defs/a" },
        $defs: { a: { $ref: "#/$defs/b" }, b: { $ref: "#/$defs/a" } },
      },
      /leads back to itself/,
    ],
    [{ type: "string", "x-ui": { lable: "A" } }, /x-ui\.lable.*Did you mean "label"/],
  ])("%j is refused", ([source, message]) => {
    expect(problemsOf(source).join("\n")).toMatch(message);
  });

  test("size and depth have limits", () => {
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, { name: "a" });
    const schemaOf = (levels) => nest(levels, (a) => ({ properties: { a } }));
    expect(problemsOf(schemaOf(100))).toEqual([]);
    for (const deep of [
      schemaOf(101),
      schemaOf(50_000),
      nest(102, (a) => ({ fields: [{ ...a, name: "a" }] })),
    ]) {
      expect(problemsOf(deep).join()).toMatch(/more than 100 levels/);
    }
    expect(problemsOf({ description: "x".repeat(5_300_000) }).join()).toMatch(/larger than 5 MB/);
  });

  test("a chain of references too long to follow is refused", () => {
    const links = Array.from({ length: 20_000 }, (_, at) => [at, { $ref: `#/$defs/${at + 1}` }]);
    const $defs = { ...Object.fromEntries(links), 20_000: {} };
    expect(problemsOf({ $ref: "#/$defs/0", $defs }).join()).toMatch(/follow each other/);
  });

  test.for(["allOf", "anyOf", "oneOf"])(
    "references that multiply through %s are validated",
    async (keyword) => {
      const $defs = { d60: { type: "string" } };
      for (let level = 0; level < 60; level++) {
        const next = () => ({ $ref: `#/$defs/d${level + 1}` });
        $defs[`d${level}`] = { [keyword]: [next(), next()] };
      }
      const model = compile({ properties: { a: { $ref: "#/$defs/d0" } }, $defs });
      expect(await model.validate({ a: 1 })).toMatchObject([{ name: "a", message: "Enter text" }]);
    },
  );

  test("documents in refs, anchors and schemas that contain themselves resolve", async () => {
    const refs = { "units.json": { $defs: { age: { $anchor: "age", type: "integer" } } } };
    const schema = {
      $id: "https://example.com/p.json",
      properties: { age: { $ref: "units.json#age" } },
    };
    schema.properties.twin = schema;
    const errors = await compile(schema, { refs }).validate({ twin: { age: "x" } });
    expect(errors.map((error) => error.name)).toEqual(["twin.age"]);
  });

  test("what has no effect, is unchecked or is not drawn gets a warning", () => {
    const schema = {
      properties: { a: { format: "emial", maxLenght: 3 }, b: { not: { const: 1 } } },
    };
    expect(warningsOf(schema, { ui: { "/aa": { label: "A" } } })).toEqual([
      'properties.a.format: The format "emial" is not checked. Did you mean "email"?',
      'properties.a.maxLenght: "maxLenght" is not a keyword, so it has no effect. Did you mean "maxLength"?',
      'properties.b.not: "not" is validated, but it doesn\'t shape the form.',
      'ui./aa: "aa" is not a field here. Did you mean "a"?',
    ]);
  });

  test("the source is never changed", async () => {
    const freeze = (value) => {
      if (typeof value === "object") Object.values(Object.freeze(value)).forEach(freeze);
      return value;
    };
    const schema = freeze({
      properties: { a: { $ref: "#/$defs/a" } },
      $defs: { a: { minimum: 1 } },
    });
    expect(await compile(schema).validate({ a: 0 })).toHaveLength(1);
  });
});

describe("a Standard Schema", () => {
  test("a Zod type with no input is named in a warning", () => {
    expect(warningsOf(z.object({ box: z.object({ tags: z.set(z.string()) }) }))).toEqual([
      'box.tags: No input gives a value of Zod\'s type "set". Name a widget for it in "x-ui".',
    ]);
  });

  test("Zod's hints, dates and files reach the JSON Schema", () => {
    const schema = z.object({
      on: z
        .date()
        .min(new Date(0))
        .meta({ "x-ui": { label: "On" } }),
      scan: z.file().max(100).mime(["image/png", "image/gif"]),
    });
    expect(toJsonSchema(schema).properties).toMatchObject({
      on: {
        format: "date-time",
        "x-ui": { as: "date", label: "On", min: "1970-01-01T00:00:00.000Z" },
      },
      scan: { format: "binary", "x-ui": { maxSize: 100, accept: "image/png,image/gif" } },
    });
  });

  test("a hidden required field may not switch a refinement off", () => {
    const shape = { b: z.boolean(), a: z.string().meta({ "x-ui": { visibleWhen: "b" } }) };
    expect(problemsOf(z.object(shape))).toEqual([]);
    expect(problemsOf(z.object(shape).refine(() => false)).join()).toMatch(
      /^a: .*Make it optional/,
    );
  });

  test("zod/mini is told how to give its shape, and then works", async () => {
    const schema = mini.object({ a: mini.string().check(mini.refine((a) => a !== "x", "No x")) });
    expect(problemsOf(schema).join()).toMatch(/z\.toJSONSchema/);
    const model = compile(mini.toJSONSchema(schema, { io: "input" }));
    expect(await model.validate({ a: "x" })).toMatchObject([{ name: "a", message: "No x" }]);
  });

  test("another library's schema validates by its own rules", async () => {
    const validate = ({ a }) =>
      a ? { value: { a: a * 2 } } : { issues: [{ message: "Zero", path: [{ key: "a" }] }] };
    const jsonSchema = { input: () => ({ properties: { a: { type: "number" } } }) };
    const model = compile({ "~standard": { version: 1, vendor: "other", validate, jsonSchema } });
    expect(await model.validate({ a: 0 })).toEqual([{ name: "a", path: ["a"], message: "Zero" }]);
    expect(await model["~standard"].validate({ a: 2 })).toEqual({ value: { a: 4 } });
  });
});
