import { getOwn } from "../../base/objects.js";
import type { Conversion } from "../Conversion.js";
import type { Target } from "../fields.js";
import type { Setting, Settings } from "../Settings.js";
import { holds, setPlaceholder, setWidget, widgetOf, type Widget } from "../widgets.js";
import { customWidget } from "./advice.js";

/** By alias, by input type, and by registered name less its "Widget", in lower case with no dash. */
const widgets = new Map<string, Widget>([
  ["text", "text"],
  ["hostname", "text"],
  ["ipv4", "text"],
  ["ipv6", "text"],
  ["textarea", "textarea"],
  ["password", "password"],
  ["email", "email"],
  ["uri", "url"],
  ["url", "url"],
  ["search", "search"],
  ["date", "date"],
  ["altdate", "date"],
  ["time", "time"],
  ["datetime", "datetime"],
  ["datetimelocal", "datetime"],
  ["altdatetime", "datetime"],
  ["updown", "number"],
  ["number", "number"],
  ["range", "range"],
  ["checkbox", "checkbox"],
  ["checkboxes", "checkboxes"],
  ["radio", "radio"],
  ["select", "select"],
  ["file", "file"],
  ["files", "file"],
  ["dataurl", "file"],
  ["hidden", "hidden"],
]);

const telephone =
  'This stays a text box. The "phone" widget adds a country picker, but takes only numbers such as +14155550123.';

/** The name of a widget, which may be a component or, in old versions, `{ component }`. */
function nameOf(widget: unknown): string {
  const name = typeof widget === "function" ? widget.name : (getOwn(widget, "component") ?? widget);
  return typeof name === "string" ? name.toLowerCase().replaceAll(/-|widget$/g, "") : "";
}

function convertOne(conversion: Conversion, target: Target, { value, at }: Setting): void {
  const name = nameOf(value);
  const widget = typeof value === "string" ? widgets.get(name) : undefined;
  if (widget) {
    const isNumberBox = widget === "text" && holds(target.node, "number");
    setWidget(conversion, target, isNumberBox ? "number" : widget, at);
  } else if (/passw|secret/.test(name)) {
    setWidget(conversion, target, "password", at);
    conversion.note(
      at,
      "Its name suggests a secret, so the built-in password box stands in for it.",
    );
  } else {
    conversion.note(at, name === "tel" ? telephone : customWidget);
  }
}

function extentOf(rows: number): "low" | "mid" | "high" {
  if (rows <= 3) return "low";
  return rows <= 7 ? "mid" : "high";
}

export function convertWidget(conversion: Conversion, target: Target, settings: Settings): void {
  const { path, node } = target;
  const widget = settings.take("widget");
  const inputType = settings.take("inputType");
  if (widget) convertOne(conversion, target, widget);
  const isTextBox = !widget || nameOf(widget.value) === "text";
  const isHidden = nameOf(widget?.value) === "hidden";
  if (inputType && (isTextBox || (inputType.value === "password" && !isHidden))) {
    convertOne(conversion, target, inputType);
  } else if (inputType) {
    conversion.note(inputType.at, "The widget decides the input, so this is not used.");
  }
  // A custom field draws the whole value, as a custom widget does.
  const field = settings.peek("field");
  if (field && /passw|secret/.test(nameOf(field.value)) && holds(node, "string")) {
    setWidget(conversion, target, "password", field.at);
  }

  const type = widgetOf(conversion, target);
  const rows = type === "textarea" ? settings.number("rows") : undefined;
  if (rows) conversion.set(path, { extent: extentOf(rows.value) }, rows.at);
  const accept = type === "file" ? settings.text("accept") : undefined;
  if (accept) conversion.set(path, { accept: accept.value }, accept.at);
  const placeholder = settings.text("placeholder");
  if (placeholder) setPlaceholder(conversion, target, placeholder);
}
