import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { builtInTypes } from "../../../schema/types/registry.js";

/** A column that is always filled says nothing of a tick, a list or a value with no input. */
export function canBeRequired({ type, of }: ItemConfig): boolean {
  const definition = type === undefined ? undefined : builtInTypes.get(type)?.definition;
  return of === undefined && definition?.holds !== "boolean" && !definition?.isHidden;
}
