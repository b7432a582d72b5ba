import { getOwn, isPlainObject } from "../../../base/objects.js";
import type { Option } from "../../../values/options.js";
import { isTagged, referredName, tagsOf } from "../../sources/json/discriminator.js";
import {
  isSchema,
  requiredKeys,
  type Schema,
  type SchemaObject,
} from "../../sources/json/keywords.js";
import { jsonTypeOf } from "../../validation/json/assertions.js";
import { indexOfLeast } from "../../validation/json/nearest.js";
import type { Branch, JsonType, Node, UnionNode } from "../node.js";
import { orEmptyText } from "./emptyText.js";
import type { NodeBuilder } from "./NodeBuilder.js";
import { first, lazy, settle, type Mix, type Recipe } from "./Recipe.js";
import { optionsFrom, scalarNode } from "./scalar.js";
import { allowedValues, evidentTypes } from "./types.js";
import { toWords } from "./words.js";

interface Member {
  schema: Schema;
  /** What the member adds to the schemas around it. */
  parts: SchemaObject[];
  types: JsonType[];
  values: readonly unknown[] | undefined;
}

function branchOf(recipe: Recipe, builder: NodeBuilder, label?: string, schema?: Schema): Branch {
  const node = lazy(() => builder.build(recipe));
  return {
    label,
    schema,
    get node() {
      return node();
    },
  };
}

/** A value that may be of several types: one branch a type. */
export function typeUnion(mix: Mix, types: readonly JsonType[], builder: NodeBuilder): UnionNode {
  return {
    ...mix.base,
    kind: "union",
    branches: types.map((only) => branchOf({ ...mix.recipe, only, nullable: false }, builder)),
    match: (value) => Math.max(0, types.indexOf(jsonTypeOf(value))),
  };
}

function valuesAt(
  member: Member,
  key: string,
  builder: NodeBuilder,
): readonly unknown[] | undefined {
  const schemas = member.parts.map((part) => getOwn(part.properties, key)).filter(isSchema);
  return allowedValues(builder.flatten(schemas));
}

function fixedValue(member: Member, key: string, builder: NodeBuilder): unknown {
  const values = valuesAt(member, key, builder);
  return values?.length === 1 ? values[0] : undefined;
}

function refName({ schema }: Member): string | undefined {
  const name = referredName(schema);
  // Zod numbers the definitions that have no name.
  return name?.startsWith("__") ? undefined : name;
}

/** The key whose fixed value differs from each member to the next. */
function discriminatorOf(members: Member[], builder: NodeBuilder): string | undefined {
  const keys = members[0]?.parts.flatMap((part) => Object.keys(part.properties ?? {})) ?? [];
  return keys.find((key) => {
    const values = members.map((member) => fixedValue(member, key, builder));
    return !values.includes(undefined) && new Set(values).size === members.length;
  });
}

/** The required key that has options in every member, none of them shared with another. */
function keyOfOwnOptions(members: Member[], builder: NodeBuilder): string | undefined {
  const required = members.map((member) => member.parts.flatMap(requiredKeys));
  return required[0]?.find((key) => {
    if (!required.every((keys) => keys.includes(key))) return false;
    const lists = members.map((member) => valuesAt(member, key, builder));
    const values = lists.flat();
    return !lists.includes(undefined) && new Set(values).size === values.length;
  });
}

function branchUnion(mix: Mix, key: Schema[], members: Member[], builder: NodeBuilder): UnionNode {
  const discriminator = discriminatorOf(members, builder);
  const others = [...(mix.recipe.others ?? []), ...key];
  const openApi = discriminator ? undefined : first(mix.parts, "discriminator");
  const tags = members.map((member) => tagsOf(openApi, member.schema));

  const branches = members.map((member, index) => {
    const tag = tags[index];
    const added = tag
      ? [member.schema, { properties: { [tag[0]]: { enum: tag[1] } } }]
      : [member.schema];
    const recipe = { ...settle(mix.recipe, [key], added), others, nullable: false };
    const title = first(member.parts, "x-ui")?.label ?? first(member.parts, "title");
    const fixed =
      discriminator === undefined ? undefined : fixedValue(member, discriminator, builder);
    // A bare boolean or number names nothing. The view words it with its field's label.
    const name = typeof fixed === "string" ? fixed : refName(member);
    const label = typeof title === "string" ? title : name && toWords(name);
    return branchOf(recipe, builder, label, member.schema);
  });

  // Of the branches that accept a value, the best is the one with a field for most of its keys.
  const score = (member: Member, index: number, value: unknown): number => {
    const tag = tags[index];
    const isMistagged = tag !== undefined && !isTagged(openApi, member.schema, value);
    const isOtherType = member.types.length > 0 && !member.types.includes(jsonTypeOf(value));
    const keys = isPlainObject(value) ? Object.keys(value) : [];
    const unknown = keys.filter((name) =>
      member.parts.every((one) => !getOwn(one.properties, name)),
    );
    const misfit = Number(isMistagged) * 1e3 + Number(isOtherType) * 1e6;
    return builder.distance(member.schema, value) + misfit + unknown.length / (keys.length + 1);
  };
  return {
    ...mix.base,
    kind: "union",
    branches,
    discriminator: discriminator ?? tags[0]?.[0] ?? keyOfOwnOptions(members, builder),
    match: (value) => indexOfLeast(members.map((member, index) => score(member, index, value))),
  };
}

function constantsOf(members: Member[]): Option[] {
  return members.flatMap(({ parts, values = [] }) => {
    const title = first(parts, "title");
    const [value] = values;
    const isTitled = values.length === 1 && typeof title === "string";
    return isTitled ? [{ label: title, value }] : optionsFrom(values, parts);
  });
}

/** Whether a member changes what is drawn, as against only what is valid. */
function isStructural({ parts, values }: Member, around: Mix, builder: NodeBuilder): boolean {
  if (values) return true;
  const describe = (key: string, among: readonly SchemaObject[]): SchemaObject[] =>
    builder.flatten(among.map((part) => getOwn(part.properties, key)).filter(isSchema));
  // A member that names a field only to require or forbid it adds nothing to draw.
  const addsTo = (key: string): boolean => {
    const outer = describe(key, around.parts);
    const own = describe(key, parts).filter((one) => !outer.includes(one));
    if (outer.length === 0) return own.length > 0;
    const isShaped = own.some((one) => one.properties ?? one.items ?? one.oneOf ?? one.anyOf);
    const isNewType = evidentTypes(own).length > 0 && evidentTypes(outer).length === 0;
    return isShaped || isNewType || allowedValues(own) !== undefined;
  };
  return parts.some(
    (part) =>
      (part.oneOf ?? part.anyOf ?? part.items ?? part.prefixItems ?? part.patternProperties) !==
        undefined ||
      isPlainObject(part.additionalProperties) ||
      Object.keys(part.properties ?? {}).some(addsTo),
  );
}

/** An OpenAPI subtype reaches its parent's `oneOf` through `allOf`, with the choice made. */
function isEnteredFromMember({ parts }: Mix, key: Schema[], builder: NodeBuilder): boolean {
  const holder = parts.find((part) => part.oneOf === key || part.anyOf === key);
  return key.some((member) => {
    const [, target, ...beyond] = builder.flatten([member]);
    return target && holder && parts.includes(target) && beyond.includes(holder);
  });
}

/** The node for a schema's `oneOf` or `anyOf`, with a branch picker only where one is needed. */
export function combinationNode(mix: Mix, key: Schema[], builder: NodeBuilder): Node {
  const around = new Set(mix.parts);
  if (isEnteredFromMember(mix, key, builder)) return builder.build(settle(mix.recipe, [key], []));

  const all = key.filter(Boolean).map((schema): Member => {
    const parts = builder.flatten([schema]).filter((part) => !around.has(part));
    return { schema, parts, types: evidentTypes(parts), values: allowedValues(parts) };
  });
  const { only } = mix.recipe;
  const allowed = only ? [only] : mix.types;
  const fitting = all.filter(
    ({ types }) => !allowed || types.length === 0 || types.some((type) => allowed.includes(type)),
  );
  const members = fitting.filter(({ types }) => types.length !== 1 || types[0] !== "null");
  const nullable =
    mix.recipe.nullable ??
    (mix.base.nullable || fitting.some(({ types }) => types.includes("null")));
  const next = { ...mix, base: { ...mix.base, nullable } };
  const passedOn = mix.recipe.nullable ?? (nullable || undefined);
  const rest = (added: Schema[]): Node =>
    builder.build({ ...settle(mix.recipe, [key], added), nullable: passedOn });

  const [lone, second] = members;
  if (!lone) return rest(fitting.slice(0, 1).map((member) => member.schema));
  if (!second) return rest([lone.schema]);
  if (members.every((member) => member.values)) {
    const types = new Set(members.flatMap((member) => member.types));
    const isOnePlainType = types.size === 1 && !types.has("boolean");
    // A null with a title is a choice of its own. Without one, it is the cleared select.
    const listed = fitting.filter((one) => members.includes(one) || first(one.parts, "title"));
    return scalarNode(next, isOnePlainType ? lone.types[0] : undefined, constantsOf(listed));
  }
  const filled = members.filter(({ values }) => values?.length !== 1 || values[0] !== "");
  if (builder.isStandard && filled.length === 1) {
    const input = orEmptyText(rest(filled.map((member) => member.schema)), builder);
    if (input) return input;
  }
  if (members.some((member) => isStructural(member, mix, builder))) {
    return branchUnion(next, key, members, builder);
  }

  // The members differ only in their limits, so their types alone decide what is drawn.
  const isAnyType = members.some(({ types }) => types.length === 0);
  const names = members.flatMap(({ parts, types }) => first(parts, "type") ?? types);
  return rest(isAnyType ? [] : [{ type: [...new Set(names)] }]);
}
