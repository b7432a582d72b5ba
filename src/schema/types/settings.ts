import { getOwn } from "../../base/objects.js";
import type { ScalarNode } from "../model/node.js";

export type Settings = Readonly<Record<string, unknown>>;

interface ValueByJsonType<Shape> {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  array: readonly (Shape extends { items: infer Item } ? SettingValue<Item> : unknown)[];
}

type SettingValue<Shape> = Shape extends { enum: readonly (infer Value)[] }
  ? Value
  : Shape extends { type: infer Type extends keyof ValueByJsonType<Shape> }
    ? ValueByJsonType<Shape>[Type]
    : unknown;

/** The values of settings, from their JSON Schemas. `& {}` spells them out in an app's declarations. */
export type SettingValues<Shapes> = {
  [Key in keyof Shapes]:
    | SettingValue<Shapes[Key]>
    | (Shapes[Key] extends { default: unknown } ? never : undefined);
} & {};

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
