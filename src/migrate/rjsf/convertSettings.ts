import { quote } from "../../schema/suggest.js";
import type { Conversion } from "../Conversion.js";
import { declaredKeys, type Target } from "../fields.js";
import { setButton, type ListButton } from "../listButtons.js";
import { itemsOf, type Settings } from "../Settings.js";
import { convertOptions } from "./convertOptions.js";
import { convertWidget } from "./convertWidget.js";

export const buttons: [name: string, hint: ListButton][] = [
  ["addable", "canAdd"],
  ["expandable", "canAdd"],
  ["removable", "canRemove"],
  ["orderable", "canMove"],
  ["copyable", "canDuplicate"],
];

function convertTexts(conversion: Conversion, { path, node }: Target, settings: Settings): void {
  const title = settings.text("title");
  if (title?.value === "") conversion.note(title.at, "Every field shows a label. Give it one.");
  else if (title) conversion.set(path, { label: title.value }, title.at);

  const description = settings.text("description");
  if (description) conversion.set(path, { help: description.value }, description.at);
  // A field has one line of help, so a second text goes into its tooltip.
  const help = settings.text("help");
  const hint = (description?.value ?? node.description) ? "tooltip" : "help";
  if (help) conversion.set(path, { [hint]: help.value }, help.at);

  const autoComplete = settings.text("autocomplete");
  if (autoComplete) conversion.set(path, { autoComplete: autoComplete.value }, autoComplete.at);
}

function convertReadOnly(conversion: Conversion, { path, node }: Target, settings: Settings): void {
  const readOnly = settings.flag("readonly");
  const disabled = settings.flag("disabled");
  const { at } = readOnly ?? disabled ?? {};
  const isLocked = disabled?.value === true || (readOnly?.value ?? node.readOnly);
  if (at) conversion.set(path, { readOnly: isLocked }, at);
}

function convertOrder(conversion: Conversion, { path, node }: Target, settings: Settings): void {
  const written = settings.list("order");
  if (!written) return;
  const known = node.kind === "list" ? [] : declaredKeys(node);
  if (known.length === 0) return conversion.note(written.at, "This has no properties to order.");
  const order: string[] = [];
  for (const { value, at } of itemsOf(written)) {
    const key = [...known, "*"].find((one) => one === value);
    if (key === undefined) conversion.note(at, `The schema has no property ${quote(value)} here.`);
    else if (order.includes(key))
      conversion.note(at, "This is listed twice, and the first counts.");
    else order.push(key);
  }
  if (order.length > 0) conversion.set(path, { order }, written.at);
}

/** Takes those of a field's "ui:" settings that have a counterpart. */
export function convertSettings(conversion: Conversion, target: Target, settings: Settings): void {
  convertWidget(conversion, target, settings);
  convertOptions(conversion, target, settings);
  convertTexts(conversion, target, settings);
  convertReadOnly(conversion, target, settings);
  convertOrder(conversion, target, settings);
  for (const [name, button] of buttons) {
    const setting = settings.flag(name);
    if (setting) setButton(conversion, target, button, setting);
  }
}
