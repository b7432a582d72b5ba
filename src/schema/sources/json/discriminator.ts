import { getOwn, isPlainObject } from "../../../base/objects.js";
import { isSchemaObject, type Schema } from "./keywords.js";

/** The last step of a schema's `$ref`. */
export function referredName(schema: Schema): string | undefined {
  return (isSchemaObject(schema) && schema.$ref?.split(/[/#]/).at(-1)) || undefined;
}

/** The key and values by which OpenAPI's `discriminator` selects a member: its `mapping`, or its name. */
export function tagsOf(
  discriminator: unknown,
  member: Schema,
): [key: string, values: string[]] | undefined {
  const key = getOwn(discriminator, "propertyName");
  const name = referredName(member);
  if (typeof key !== "string" || name === undefined) return undefined;
  const mapping = getOwn(discriminator, "mapping");
  const mapped = Object.entries(isPlainObject(mapping) ? mapping : {})
    .filter(([, target]) => String(target).split("/").at(-1) === name)
    .map(([value]) => value);
  return [key, mapped.length > 0 ? mapped : [name]];
}

export function isTagged(discriminator: unknown, member: Schema, value: unknown): boolean {
  const [key = "", tags = []] = tagsOf(discriminator, member) ?? [];
  return tags.some((tag) => tag === getOwn(value, key));
}
