import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { pointerToPath, valueAt } from "../../base/path.js";

export type Json = Record<string, unknown>;

export function asObject(value: unknown): Json {
  return isPlainObject(value) ? value : {};
}

export function asList(value: unknown): unknown[] {
  return isList(value) ? value : [];
}

/** What a `$ref` inside the document names. */
export function lookUp(document: Json, ref: string): unknown {
  if (!ref.startsWith("#/")) return undefined;
  const pointer = ref.slice(1).replaceAll(/(%[\da-f]{2})+/gi, (encoded) => {
    try {
      return decodeURIComponent(encoded);
    } catch {
      return encoded;
    }
  });
  return valueAt(document, pointerToPath(pointer));
}

/** Follows `$ref`s. Words written beside one win over its target's. */
export function resolve(document: Json, value: unknown): Json {
  const seen = new Set<string>();
  let current = asObject(value);
  while (typeof current.$ref === "string" && !seen.has(current.$ref)) {
    const { $ref, ...siblings } = current;
    seen.add($ref);
    current = { ...asObject(lookUp(document, $ref)), ...siblings };
  }
  return current;
}

export function checkDocument(document: unknown): Json {
  if (!isPlainObject(document)) {
    throw new Error(
      "An OpenAPI document must be an object. Fetch and parse its JSON or YAML first.",
    );
  }
  const version = getOwn(document, "openapi") ?? getOwn(document, "swagger");
  if (typeof version !== "string" && typeof version !== "number") {
    throw new Error(
      'This is no OpenAPI document: it has neither an "openapi" nor a "swagger" key.',
    );
  }
  if (!/^[23](\.|$)/.test(String(version))) {
    throw new Error(`Version ${version} can't be read. Swagger 2 and OpenAPI 3 can.`);
  }
  return document;
}
