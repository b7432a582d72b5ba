import type { Json } from "./document.js";
import { isSameNoun, singular, squash } from "./names.js";
import {
  fieldIn,
  flatten,
  haveSameKeys,
  isArraySchema,
  isRecordSchema,
  isRequired,
  itemOf,
  propertiesOf,
} from "./shapes.js";

export interface RecordShape {
  schema: Json;
  /** The key that holds the record, in a body such as `{ "article": { … } }`. */
  wrapper: string | undefined;
  /** The record comes as a list of one. */
  isListed?: boolean;
}

const envelopeKeys = new Set(["meta", "links", "success", "status", "message", "code"]);
const wrapperNames = ["data", "result", "item", "record", "response", "payload"];

/** The body, or the record that is its only content and is named `data`, `result` or as the resource. */
export function plainRecordShape(
  document: Json,
  body: Json | undefined,
  noun: string,
): RecordShape | undefined {
  const schema = flatten(document, body);
  if (!isRecordSchema(schema)) return undefined;
  const [only = "", ...others] = Object.keys(propertiesOf(schema)).filter(
    (key) => !envelopeKeys.has(key),
  );
  if (others.length === 0 && [noun, singular(noun), "data", "result"].includes(only)) {
    const inner = fieldIn(document, schema, only);
    if (isRecordSchema(inner)) return { schema: inner, wrapper: only };
  }
  return { schema, wrapper: undefined };
}

/** Whether an object has a field that names it, as a record does and an envelope doesn't. */
export function hasOwnId(schema: Json, noun: string): boolean {
  const names = ["id", "uuid", "sid", "gid", "name", "slug", `${squash(singular(noun))}id`];
  return Object.keys(propertiesOf(schema)).some((key) => names.includes(squash(key)));
}

/** The record in a response. `listed` is the collection's record as its list gives it. */
export function responseShape(
  document: Json,
  body: Json | undefined,
  noun: string,
  listed: Json | undefined,
): RecordShape | undefined {
  const plain = plainRecordShape(document, body, noun);
  if (!plain) {
    const item = itemOf(document, flatten(document, body));
    const isOne = haveSameKeys(item, listed);
    return isOne ? { schema: item, wrapper: undefined, isListed: true } : undefined;
  }
  const { schema } = plain;
  if (plain.wrapper !== undefined || haveSameKeys(schema, listed) || hasOwnId(schema, noun))
    return plain;
  const inner = Object.keys(propertiesOf(schema)).flatMap((wrapper) => {
    const member = fieldIn(document, schema, wrapper);
    const item = itemOf(document, member);
    const shape = { schema: item, wrapper, isListed: isArraySchema(member) };
    return isRecordSchema(item) ? [shape] : [];
  });
  const objects = inner.filter(({ isListed }) => !isListed);
  const isAlone = Object.keys(propertiesOf(schema)).length === 1;
  return (
    inner.find((shape) => haveSameKeys(shape.schema, listed)) ??
    objects.find(({ wrapper }) => isSameNoun(wrapper, noun)) ??
    objects.find(
      (shape) =>
        (isAlone || wrapperNames.includes(squash(shape.wrapper))) && hasOwnId(shape.schema, noun),
    ) ??
    plain
  );
}

/** The record in a request. `record` is the collection's record as it is read. */
export function requestShape(
  document: Json,
  body: Json | undefined,
  noun: string,
  record: Json,
): RecordShape | undefined {
  const schema = flatten(document, body);
  if (!isRecordSchema(schema) || isArraySchema(schema)) return undefined;
  const keys = Object.keys(propertiesOf(schema));
  // A key that the record has too is one of its fields, though it be named `data`.
  const strangers = keys.filter((key) => !Object.hasOwn(propertiesOf(record), key));
  const wrapper = strangers.find(
    (key) => isSameNoun(key, noun) || wrapperNames.includes(squash(key)),
  );
  const isAlone = keys.every(
    (key) =>
      key === wrapper ||
      (!isRequired(schema, key) && (strangers.includes(key) || envelopeKeys.has(key))),
  );
  const inner = fieldIn(document, schema, wrapper ?? "");
  return isAlone && isRecordSchema(inner)
    ? { schema: inner, wrapper }
    : { schema, wrapper: undefined };
}
