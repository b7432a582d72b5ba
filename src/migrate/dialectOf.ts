import { isList, isPlainObject } from "../base/objects.js";

const listKeys = new Set(["items", "oneOf", "anyOf"]);

function hasUiKey(value: unknown, seen: Set<unknown>): boolean {
  // A type's name marks a JSON Schema, which may have "ui:" keys of its own.
  if (!isPlainObject(value) || typeof value.type === "string" || seen.has(value)) return false;
  seen.add(value);
  return Object.entries(value).some(([key, inner]) => {
    const members = listKeys.has(key) && isList(inner) ? inner : [inner];
    return key.startsWith("ui:") || members.some((member) => hasUiKey(member, seen));
  });
}

/** Which library a UI schema was written for, or undefined if it shows no sign of either. */
export function dialectOf(uiSchema: unknown): "rjsf" | "jsonForms" | undefined {
  if (!isPlainObject(uiSchema)) return undefined;
  const { type, elements, scope } = uiSchema;
  const isControl = typeof scope === "string" && scope.startsWith("#");
  if (typeof type === "string" && (isList(elements) || isControl)) return "jsonForms";
  return hasUiKey(uiSchema, new Set()) ? "rjsf" : undefined;
}
