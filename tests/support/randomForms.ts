import fc from "fast-check";
import * as z from "zod";

// An outline is written as a config, as JSON Schema and as Zod, so that all three get the same tests.

const kinds = {
  text: { json: { type: "string" }, zod: z.string(), usual: "usual", samples: ["a", "two words"] },
  integer: { json: { type: "integer" }, zod: z.int(), usual: 5, samples: [0, 42] },
  checkbox: { json: { type: "boolean" }, zod: z.boolean(), usual: true, samples: [true, false] },
  select: { json: { enum: ["S", "M"] }, zod: z.enum(["S", "M"]), usual: "M", samples: ["S", "M"] },
};

const scalar = fc.record({
  type: fc.constantFrom(...Object.keys(kinds)),
  isRequired: fc.boolean(),
  hasDefault: fc.boolean(),
});

function outlines(depth) {
  const group = () =>
    fc.record({
      type: fc.constantFrom("object", "list"),
      isRequired: fc.boolean(),
      fields: outlines(depth - 1),
    });
  return fc
    .array(depth === 0 ? scalar : fc.oneof(scalar, group()), { minLength: 1, maxLength: 3 })
    .map((fields) => fields.map((one, index) => ({ ...one, name: "abc"[index] })));
}

const byName = (fields, write) => Object.fromEntries(fields.map((one) => [one.name, write(one)]));

function toConfig({ name, type, isRequired, hasDefault, fields }) {
  const common = { name, type, required: isRequired };
  if (type === "object") return { ...common, fields: fields.map(toConfig) };
  if (type === "list") return { ...common, of: { fields: fields.map(toConfig) } };
  return {
    ...common,
    default: hasDefault ? kinds[type].usual : undefined,
    options: kinds[type].json.enum,
  };
}

function toJson({ type, hasDefault, fields }) {
  if (!fields) return { ...kinds[type].json, ...(hasDefault && { default: kinds[type].usual }) };
  const required = fields.filter((one) => one.isRequired).map((one) => one.name);
  const object = { type: "object", properties: byName(fields, toJson), required };
  return type === "list" ? { type: "array", items: object } : object;
}

function toZod({ type, isRequired, hasDefault, fields }) {
  if (hasDefault) return kinds[type].zod.default(kinds[type].usual);
  const one = fields ? z.object(byName(fields, toZod)) : kinds[type].zod;
  const schema = type === "list" ? z.array(one) : one;
  return isRequired ? schema : schema.optional();
}

/** Any field may be missing, so a record need not be valid. */
function valueOf({ type, fields }) {
  if (!fields) return fc.constantFrom(...kinds[type].samples);
  const object = fc.record(byName(fields, valueOf), { requiredKeys: [], noNullPrototype: true });
  return type === "list" ? fc.array(object, { maxLength: 2 }) : object;
}

/** Gives each object an `id` that its schema does not declare. */
function withIds(value, counter = { last: 0 }) {
  if (Array.isArray(value)) return value.map((item) => withIds(item, counter));
  if (typeof value !== "object") return value;
  const id = ++counter.last;
  return {
    id,
    ...Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, withIds(inner, counter)]),
    ),
  };
}

const writers = {
  config: ({ fields }) => ({ fields: fields.map(toConfig) }),
  "JSON Schema": toJson,
  Zod: toZod,
};

export const sourceKinds = Object.keys(writers);

/** A random schema of this kind, with a record to edit or none. */
export const randomForm = (kind) =>
  outlines(2).chain((fields) => {
    const root = { type: "object", isRequired: true, fields };
    return fc
      .option(valueOf(root), { nil: undefined, freq: 3 })
      .map((value) => ({ schema: writers[kind](root), value: withIds(value) }));
  });
