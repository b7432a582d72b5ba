import { getOwn } from "../../base/objects.js";
import type { ScalarNode } from "../model/node.js";

export type Settings = Readonly<Record<string, unknown>>;

const none: Settings = {};
const known = new WeakMap<ScalarNode, Settings>();

/** The values of a type's own settings on one field, with their defaults filled in. */
export function settingsOf(node: ScalarNode): Settings {
  const declared = node.definition.settings;
  if (!declared) return none;
  let settings = known.get(node);
  if (!settings) {
    const entries = Object.entries(declared).map(
      ([key, shape]) => [key, getOwn(node.hints, key) ?? getOwn(shape, "default")] as const,
    );
    settings = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    known.set(node, settings);
  }
  return settings;
}
