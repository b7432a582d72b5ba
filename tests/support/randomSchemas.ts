import fc from "fast-check";

// A shape is a JSON Schema with a generator of the values that it accepts.

const awkwardKeys = ["a.b", "x[0]", "0", "", "__proto__", "constructor", "root", "type", "it's"];
const key = fc.constantFrom("name", "size", "note", "id", "items", "ref", ...awkwardKeys);
const text = fc.constantFrom("", " padded ", "word", "two\nlines", "crlf\r\nlines", "007", "日本");
const moments = ["2025-03-01T09:00:00+05:30", "2025-11-02T01:30:00.123456-04:00"];
const choices = [0, "0", false, null, "", { deep: 1 }];

const scalars = fc.constantFrom(
  { schema: { type: "string" }, value: text },
  { schema: { type: "string", default: "usual" }, value: text },
  { schema: { type: ["string", "null"] }, value: fc.option(text) },
  { schema: { type: "number" }, value: fc.constantFrom(0, -0.05, 1e21, 1.5e-9, 1234.5678) },
  { schema: { type: "boolean", default: true }, value: fc.boolean() },
  { schema: { enum: choices }, value: fc.constantFrom(...choices) },
  { schema: { type: "string", format: "date-time" }, value: fc.constantFrom(...moments) },
  { schema: { type: "string", format: "date" }, value: fc.constant("2025-03-01") },
  {
    schema: {},
    value: fc.jsonValue({ maxDepth: 1 }).map((one) => JSON.parse(JSON.stringify(one))),
  },
);

function objectOf(fields) {
  const entries = fields.map(([name, { value }, isRequired]) => {
    const entry = value.map((one) => [[name, one]]);
    return isRequired ? entry : fc.oneof(entry, entry, fc.constant([]));
  });
  const unknown = fc.constantFrom([], [["unknown", { "k.k": [null] }]]);
  return {
    schema: {
      type: "object",
      properties: Object.fromEntries(fields.map(([name, { schema }]) => [name, schema])),
      required: fields.filter(([, , isRequired]) => isRequired).map(([name]) => name),
    },
    value: fc.tuple(unknown, ...entries.toReversed()).map((all) => Object.fromEntries(all.flat())),
  };
}

function tagged(tag, fields) {
  return objectOf([["kind", { schema: { const: tag }, value: fc.constant(tag) }, true], ...fields]);
}

function fieldsAt(depth) {
  const field = fc.tuple(key, shapeAt(depth), fc.boolean());
  return fc.uniqueArray(field, { minLength: 1, maxLength: 4, selector: ([name]) => name });
}

function shapeAt(depth) {
  if (depth === 0) return scalars;
  const [inner, fields] = [shapeAt(depth - 1), fieldsAt(depth - 1)];
  return fc.oneof(
    { arbitrary: scalars, weight: 3 },
    fields.map(objectOf),
    inner.map(({ schema, value }) => ({
      schema: { anyOf: [schema, { type: "null" }] },
      value: fc.option(value),
    })),
    inner.map(({ schema, value }) => ({
      schema: { type: "array", items: schema },
      value: fc.array(value, { maxLength: 2 }),
    })),
    fc.tuple(inner, inner).map((places) => ({
      schema: { type: "array", prefixItems: places.map(({ schema }) => schema), items: false },
      value: fc
        .tuple(fc.nat(2), ...places.map(({ value }) => value))
        .map(([length, ...all]) => all.slice(0, length)),
    })),
    inner.map(({ schema, value }) => ({
      schema: { type: "object", additionalProperties: schema },
      value: fc.array(fc.tuple(key, value), { maxLength: 2 }).map(Object.fromEntries),
    })),
    fc.tuple(fields, fields).map(([left, right]) => {
      const branches = [tagged("left", left), tagged("right", right)];
      return {
        schema: { oneOf: branches.map(({ schema }) => schema) },
        value: fc.oneof(...branches.map(({ value }) => value)),
      };
    }),
  );
}

/** A random object schema, with a value that it accepts. */
export const schemaWithValue = fieldsAt(2)
  .map(objectOf)
  .chain(({ schema, value }) => value.map((one) => ({ schema, value: one })));
