import type { Collection } from "./collection.js";
import { asObject, type Json } from "./document.js";
import { isSameNoun, singular, squash } from "./names.js";
import type { Api } from "./readApi.js";
import { fieldIn, flatten, hasType, isArraySchema, itemOf, propertiesOf } from "./shapes.js";

// A number under one of these names is seldom an id, even beside a resource of that name.
const quantities =
  /^(order|position|rank|level|priority|version|revision|year|month|week|day|page|size|rating|score|price|rate|discount|stock|step|line|port)$/i;

function listedAs(api: Api, noun: string): Collection | undefined {
  return api.collections.find(
    ({ name, list, parent, identifier }) =>
      isSameNoun(name, noun) && list && parent === undefined && squash(identifier).endsWith("id"),
  );
}

/** Django REST Framework names a foreign key as its target: `author: 3`, `tags: [1, 2]`. */
function namedTarget(api: Api, key: string, field: Json): Collection | undefined {
  const { document } = api;
  const target = listedAs(api, key);
  const id = itemOf(document, field);
  // `comments: 12` is a count.
  const isCount = !isArraySchema(field) && singular(key) !== key;
  const isQuantity = quantities.test(key) || id.enum !== undefined || id.maximum !== undefined;
  if (!target || isCount || isQuantity) return undefined;
  const targetId = fieldIn(document, target.record, target.identifier);
  const areIntegers = hasType(id, "integer") && hasType(targetId, "integer");
  return areIntegers || (id.format === "uuid" && targetId.format === "uuid") ? target : undefined;
}

/** The resource that a field such as `petId`, `tag_ids` or `author` points at. */
function referredBy(api: Api, owner: Collection, key: string, field: Json): Collection | undefined {
  const isSettled = key === owner.identifier || "x-ui" in field || "x-foreign-key" in field;
  if (isSettled || !hasType(itemOf(api.document, field), "string", "integer", "number"))
    return undefined;
  const noun = /^(.+?)(?:_ids?|Ids?|IDs?)$/.exec(key)?.[1];
  if (noun !== undefined) return listedAs(api, noun);
  const target = namedTarget(api, key, field);
  return target === owner ? undefined : target;
}

function labelOf(key: string): string {
  const words = key
    .replace(/s(?=_ids$)/, "")
    .replace(/(_id|Id|ID)(s?)$/, "$2")
    .replaceAll(/_|(?<=[a-z])(?=[A-Z])/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

export function withReferences(api: Api, owner: Collection, schema: Json): Json {
  if (schema.properties === undefined) return schema;
  const properties = Object.entries(propertiesOf(schema)).map(([key, property]) => {
    const target = referredBy(api, owner, key, flatten(api.document, property));
    if (!target) return [key, property];
    const hints = { widget: "reference", resource: target.name, label: labelOf(key) };
    return [key, { ...asObject(property), "x-ui": hints }];
  });
  return { ...schema, properties: Object.fromEntries(properties) };
}
