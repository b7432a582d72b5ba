import { isEqual } from "../../base/equality.js";
import { isList } from "../../base/objects.js";
import { flattenOptions, type Option } from "../../values/options.js";
import { plainText } from "../../values/text.js";
import type { Conversion } from "../Conversion.js";
import type { Target } from "../fields.js";
import { itemsOf, Settings, type Setting } from "../Settings.js";
import { enumAt } from "./schemaPlaces.js";

/** The options that a field has so far. */
export function optionsOf(conversion: Conversion, { path, node }: Target): Option[] | undefined {
  const hinted = conversion.hintsAt(path).options;
  if (hinted) return hinted.filter((one) => typeof one === "object" && "value" in one);
  const one = node.kind === "list" && conversion.hintsAt(path).widget ? node.item : node;
  return one?.kind === "scalar" && one.options ? [...flattenOptions(one.options)] : undefined;
}

/** Gives the option at an index another label. */
export function renameOption(
  conversion: Conversion,
  target: Target,
  index: number,
  { value: label, at }: Setting,
): void {
  const options = optionsOf(conversion, target) ?? [];
  const option = options[index];
  if (!option) conversion.note(at, "The field has no option for this name. Remove it.");
  else if (typeof label !== "string") conversion.note(at, "An option's name must be text.");
  else conversion.set(target.path, { options: options.with(index, { ...option, label }) }, at);
}

function convertNames(conversion: Conversion, target: Target, names: Setting): void {
  const values = optionsOf(conversion, target)?.map(({ value }) => value) ?? [];
  if (isList(names.value)) {
    const written = enumAt(conversion.schema, target.path) ?? values;
    itemsOf({ value: names.value, at: names.at }).forEach((name, place) => {
      const index = values.findIndex((value) => isEqual(value, written[place]));
      const isCleared = index < 0 && written[place] === null && typeof name.value === "string";
      if (isCleared) conversion.set(target.path, { emptyLabel: String(name.value) }, name.at);
      else renameOption(conversion, target, index, name);
    });
    return;
  }
  for (const [key, name] of new Settings(conversion, names).takeAll()) {
    renameOption(conversion, target, values.map(plainText).indexOf(key), name);
  }
}

function convertOrder(conversion: Conversion, target: Target, order: Setting<unknown[]>): void {
  const all = optionsOf(conversion, target) ?? [];
  const listed = order.value.map(plainText);
  const rest = all.filter(({ value }) => !listed.includes(plainText(value)));
  const options = itemsOf(order).flatMap(({ value, at }) => {
    if (value === "*") return rest;
    const option = all.find((one) => plainText(one.value) === plainText(value));
    if (!option) conversion.note(at, "The field has no such option. Remove it.");
    return option ?? [];
  });
  if (options.length > 0) conversion.set(target.path, { options: [...new Set(options)] }, order.at);
}

export function convertOptions(conversion: Conversion, target: Target, settings: Settings): void {
  const names = settings.take("enumNames");
  const order = settings.list("enumOrder");
  if (!optionsOf(conversion, target)) {
    for (const one of [names, order]) {
      if (one) conversion.note(one.at, 'This field has no options. Give its schema an "enum".');
    }
    return;
  }
  if (names) convertNames(conversion, target, names);
  if (order) convertOrder(conversion, target, order);
}
