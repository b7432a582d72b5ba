import { isPlainObject } from "../../base/objects.js";
import type { Conversion } from "../Conversion.js";
import type { Target } from "../fields.js";
import { setButton } from "../listButtons.js";
import { Settings, type Setting } from "../Settings.js";
import { setPlaceholder, setWidget, type Widget } from "../widgets.js";

const formats = new Map<unknown, Widget>([
  ["password", "password"],
  ["radio", "radio"],
  ["date", "date"],
  ["time", "time"],
  ["date-time", "datetime"],
  ["email", "email"],
]);

const switches: [option: string, widget: Widget][] = [
  ["multi", "textarea"],
  ["slider", "range"],
  ["toggle", "switch"],
];

/** The text of a `label`, which is a text, a boolean or `{ text, show }`. */
export function readLabel(
  conversion: Conversion,
  label: Setting | undefined,
): Setting<string> | undefined {
  if (!label) return undefined;
  const settings = new Settings(conversion, isPlainObject(label.value) ? label : undefined);
  if (!isPlainObject(label.value)) {
    settings.add(typeof label.value === "boolean" ? "show" : "text", label);
  }
  const [text, show] = [settings.text("text"), settings.flag("show")];
  settings.noteTheRest();
  if (show?.value === false || text?.value === "") {
    conversion.note(label.at, 'Every field shows its label. Reword it with the "label" hint.');
  }
  return text?.value ? text : undefined;
}

function convertWidget(conversion: Conversion, target: Target, options: Settings): void {
  const chosen: Setting<Widget>[] = [];
  const format = options.peek("format");
  const byFormat = formats.get(format?.value);
  if (format && byFormat) {
    options.take("format");
    chosen.push({ value: byFormat, at: format.at });
  }
  for (const [name, widget] of switches) {
    const option = options.flag(name);
    if (option?.value) chosen.push({ value: widget, at: option.at });
  }
  const search = options.flag("autocomplete");
  if (search) chosen.push({ value: search.value ? "combobox" : "select", at: search.at });

  const [first, ...others] = chosen;
  if (first) setWidget(conversion, target, first.value, first.at);
  for (const { at } of others) conversion.note(at, "Another option decides the input. Keep one.");
}

/** Takes a Control's label, and those of its options that are about its own field. */
export function convertControl(
  conversion: Conversion,
  target: Target,
  element: Settings,
  options: Settings,
): void {
  const label = readLabel(conversion, element.take("label"));
  const earlier = conversion.hintsAt(target.path).label;
  if (label && earlier !== undefined) {
    conversion.note(label.at, "Another control has labelled this field, and its label is kept.");
  } else if (label) conversion.set(target.path, { label: label.value }, label.at);
  convertWidget(conversion, target, options);
  const placeholder = options.text("placeholder");
  if (placeholder) setPlaceholder(conversion, target, placeholder);

  const sorting = options.flag("showSortButtons");
  if (sorting) setButton(conversion, target, "canMove", sorting);
  const adding = options.flag("disableAdd");
  if (adding) setButton(conversion, target, "canAdd", { ...adding, value: !adding.value });
  const removing = options.flag("disableRemove");
  if (removing) setButton(conversion, target, "canRemove", { ...removing, value: !removing.value });
}
