import type { Path } from "../base/path.js";
import type { Hints } from "../schema/index.js";
import type { Conversion } from "./Conversion.js";
import type { Node, Target } from "./fields.js";
import type { Setting } from "./Settings.js";

interface Control {
  /** The kind of value that it can hold, in words. */
  needs: string;
  /** Undefined if it can't hold this node's value. */
  hintsFor: (node: Node) => Hints | undefined;
}

/** An option with no label is put into words in the user's language. */
export const yesAndNo = [true, false].map((value) => ({ label: "", value }));

export function holds(node: Node, valueType: string): boolean {
  return node.kind === "scalar" && !node.multiple && node.valueType === valueType;
}

function plain(widget: string, valueType: string): Control {
  return {
    needs: `a ${valueType}`,
    hintsFor: (node) => (holds(node, valueType) ? { widget } : undefined),
  };
}

function hasSeveralChoices(node: Node): boolean {
  if (node.kind === "list") return node.item?.kind === "scalar" && node.item.options !== undefined;
  return node.kind === "scalar" && node.multiple && node.options !== undefined;
}

function choice(one: string | undefined, several: string | undefined): Control {
  return {
    needs: one ? "an enum or a boolean" : "a list of enum values",
    hintsFor(node) {
      if (hasSeveralChoices(node)) return several === undefined ? undefined : { widget: several };
      if (one === undefined || node.kind !== "scalar") return undefined;
      if (node.options) return { widget: one };
      return holds(node, "boolean") ? { widget: one, options: yesAndNo } : undefined;
    },
  };
}

const controls = {
  text: plain("text", "string"),
  textarea: plain("textarea", "string"),
  email: plain("email", "string"),
  url: plain("url", "string"),
  search: plain("search", "string"),
  date: plain("date", "string"),
  time: plain("time", "string"),
  datetime: plain("datetime", "string"),
  checkbox: plain("checkbox", "boolean"),
  switch: plain("switch", "boolean"),
  select: choice("select", "multiselect"),
  combobox: choice("combobox", "multiselect"),
  radio: choice("radio", undefined),
  checkboxes: choice(undefined, "checkboxes"),
  number: {
    needs: "a number",
    hintsFor(node) {
      if (node.kind !== "scalar" || !holds(node, "number")) return undefined;
      return { widget: node.whole ? "integer" : "number" };
    },
  },
  range: {
    needs: 'a number with a "minimum" and a "maximum"',
    hintsFor(node) {
      const hasEnds = node.kind === "scalar" && node.min !== undefined && node.max !== undefined;
      return hasEnds && holds(node, "number") ? { widget: "range" } : undefined;
    },
  },
  file: {
    needs: "a string or a list of strings",
    hintsFor(node) {
      const one = node.kind === "list" && node.prefix.length === 0 ? node.item : node;
      const fits = one?.kind === "scalar" && ["string", "file"].includes(one.valueType);
      return fits ? { widget: "file", as: "dataUrl" } : undefined;
    },
  },
} satisfies Record<string, Control>;

export type Widget = keyof typeof controls | "password" | "hidden";

export function hide(conversion: Conversion, { path, node }: Target, at: Path): void {
  // A branch picker and a tuple are drawn whatever their widget is.
  const isAlwaysDrawn = node.kind === "union" || (node.kind === "list" && node.prefix.length > 0);
  if (path.length === 0) conversion.note(at, "The whole form can't be hidden. Don't render it.");
  else conversion.set(path, isAlwaysDrawn ? { visibleWhen: "false" } : { widget: "hidden" }, at);
}

function mask(conversion: Conversion, target: Target, at: Path): void {
  const { path, node } = target;
  const shapes = node.kind === "union" ? node.branches.map((branch) => branch.node) : [node];
  if (shapes.some((shape) => holds(shape, "string"))) {
    conversion.set(path, { widget: "password" }, at);
  } else if (node.kind === "list" && node.item && holds(node.item, "string")) {
    conversion.set([...path, "*"], { widget: "password" }, at);
  } else {
    hide(conversion, target, at);
    conversion.note(
      at,
      'A password box holds only a string, so this field is hidden, not shown in clear. Make its type "string".',
    );
  }
}

/** The widget that a field has so far. */
export function widgetOf(conversion: Conversion, { path, node }: Target): string | undefined {
  return conversion.hintsAt(path).widget ?? (node.kind === "scalar" ? node.type : undefined);
}

export function setPlaceholder(
  conversion: Conversion,
  target: Target,
  text: Setting<string>,
): void {
  const hint = widgetOf(conversion, target) === "select" ? "emptyLabel" : "placeholder";
  conversion.set(target.path, { [hint]: text.value }, text.at);
}

/** Gives a field its widget, if that can hold its value. Nothing unmasks a password. */
export function setWidget(conversion: Conversion, target: Target, widget: Widget, at: Path): void {
  if (widget === "hidden") return hide(conversion, target, at);
  if (widget === "password") return mask(conversion, target, at);
  const { path, node } = target;
  if (widgetOf(conversion, target) === "password") {
    return conversion.note(at, 'This is a password, so it stays masked. Set "widget" to show it.');
  }
  const control = controls[widget];
  const hints = control.hintsFor(node);
  if (hints) conversion.set(path, hints, at);
  else
    conversion.note(
      at,
      `This input needs ${control.needs} in the schema, so the usual one is kept.`,
    );
}
