import { pointerToPath } from "../../base/path.js";
import { quote } from "../../schema/suggest.js";
import { findProperty, type Target } from "../fields.js";

const combinators = new Set(["allOf", "anyOf", "oneOf"]);

/** The value that a scope such as `#/properties/a/properties/b` means, or else why there is none. */
export function resolveScope(base: Target, scope: string): Target | string {
  const steps = pointerToPath(scope.replace(/^(?![#/])/, "#/").replace(/^#\/$/, "#"));
  let target = base;
  for (let step = steps.shift(); step !== undefined; step = steps.shift()) {
    if (step === "then" || step === "else") continue;
    const key = steps.shift();
    if (key !== undefined && combinators.has(step)) continue;
    if (step === "items")
      return "A scope can't reach into a list. Use the list's \"detail\" option.";
    if (key === undefined || step !== "properties") {
      return `${quote(scope)} is not a scope such as "#/properties/name".`;
    }
    const property = findProperty(target, key);
    if (typeof property === "string") return property;
    target = property;
  }
  return target;
}
