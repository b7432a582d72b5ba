// Reads a schema with none of the library's code, so that it can judge what the library shows.

function resolve(root, reference) {
  const keys = decodeURIComponent(reference).split("/").slice(1);
  return keys.reduce((at, key) => at?.[key.replaceAll("~1", "/").replaceAll("~0", "~")], root);
}

/** Every schema that might apply, whichever branch or condition holds. */
function expand(root, schemas) {
  const found = new Set(schemas);
  for (const schema of found) {
    if (typeof schema !== "object" || schema === null) continue;
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependencies, dependentSchemas } = schema;
    const dependent = Object.values({ ...dependencies, ...dependentSchemas });
    const next = [$ref && resolve(root, $ref), schema.then, schema.else, ...dependent];
    for (const one of [...next, ...allOf, ...anyOf, ...oneOf]) found.add(one);
  }
  return [...found].filter((schema) => typeof schema === "object" && schema !== null);
}

function schemasOfKey(schema, key) {
  if (typeof key === "number") {
    const tuple = Array.isArray(schema.items);
    const places = tuple ? schema.items : schema.prefixItems;
    return [places?.[key] ?? (tuple ? schema.additionalItems : schema.items)];
  }
  const named = Object.hasOwn(schema.properties ?? {}, key) ? [schema.properties[key]] : [];
  const patterned = Object.entries(schema.patternProperties ?? {})
    .filter(([pattern]) => new RegExp(pattern).test(key))
    .map(([, one]) => one);
  return named.length + patterned.length > 0
    ? [...named, ...patterned]
    : [schema.additionalProperties];
}

/** The scalars of a document that some part of its schema declares, with their paths. */
export function declaredScalars(root, document) {
  function walk(schemas, value, path) {
    const parts = expand(root, schemas);
    if (parts.length === 0) return [];
    if (typeof value !== "object" || value === null) {
      const isConstant = parts.some(
        (part) => part.const === value || (part.enum?.length === 1 && part.enum[0] === value),
      );
      return [{ path, scalar: value, isConstant }];
    }
    const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
    return keys.flatMap((key) =>
      walk(
        parts.flatMap((part) => schemasOfKey(part, key)),
        value[key],
        [...path, key],
      ),
    );
  }
  return walk([root], document, []);
}
