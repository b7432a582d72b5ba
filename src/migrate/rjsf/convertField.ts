import { isList } from "../../base/objects.js";
import type { Conversion } from "../Conversion.js";
import { declaredKeys, descend, findProperty, type Target } from "../fields.js";
import { itemsOf, Settings, type Setting } from "../Settings.js";
import { advice } from "./advice.js";
import { convertOptions, renameOption } from "./convertOptions.js";
import { convertSettings } from "./convertSettings.js";

/** One level of a uiSchema: the settings of its own field, and the uiSchemas of those inside it. */
export interface Level {
  /** From `ui:x` and `ui:options.x` alike, under "x". */
  settings: Settings;
  children: Settings;
}

export function readLevel(conversion: Conversion, source: Setting): Level {
  const settings = new Settings(conversion);
  const children = new Settings(conversion);
  for (const [key, member] of new Settings(conversion, source).takeAll()) {
    if (key === "ui:options") {
      for (const [name, one] of new Settings(conversion, member).takeAll()) settings.add(name, one);
    } else if (key.startsWith("ui:")) settings.add(key.slice("ui:".length), member);
    else children.add(key, member);
  }
  return { settings, children };
}

function convertChild(conversion: Conversion, holder: Target, key: string, source: Setting): void {
  const child = descend(holder, [key]);
  if (child) convertField(conversion, child, readLevel(conversion, source));
  else conversion.note(source.at, "The schema describes no such items or entries. Remove this.");
}

function convertItems(conversion: Conversion, list: Target, { value, at }: Setting): void {
  const { node } = list;
  const places = node.kind === "list" ? declaredKeys(node) : [];
  if (typeof value === "function") {
    conversion.note(
      at,
      "A function is not run, so none of its settings apply, passwords included. Give one uiSchema for all items.",
    );
  } else if (node.kind === "scalar" && node.multiple) {
    // A set of choices is one input, of whose items only the names show.
    const { settings, children } = readLevel(conversion, { value, at });
    convertOptions(conversion, list, settings);
    settings.noteTheRest(advice);
    children.noteTheRest();
  } else if (isList(value)) {
    itemsOf({ value, at }).forEach((one, index) => convertChild(conversion, list, `${index}`, one));
  } else {
    for (const key of places.length > 0 ? places : ["*"]) {
      convertChild(conversion, list, key, { value, at });
    }
  }
}

function convertBranch(conversion: Conversion, union: Target, source: Setting): void {
  const index = Number(source.at.at(-1));
  const { settings, children } = readLevel(conversion, source);
  const { path, node } = union;
  const title = settings.take("title");
  if (title && node.kind === "scalar") renameOption(conversion, union, index, title);
  else if (title) conversion.note(title.at, 'Name a branch by a "title" in its schema.');

  const widget = settings.peek("widget") ?? settings.peek("inputType");
  const shapes = node.kind === "union" ? node.branches.map((branch) => branch.node) : [];
  for (const [name, setting] of settings.takeAll()) {
    const isPassword = setting === widget && setting.value === "password";
    if (isPassword) settings.add(name, setting);
    else
      conversion.note(
        setting.at,
        "A pointer can't name one branch. Put the hint under \"x-ui\" in the branch's schema.",
      );
  }
  convertSettings(conversion, union, settings);

  for (const [key, child] of children.takeAll()) {
    const holders = shapes.filter(
      (shape) => shape.kind === "object" && shape.fields.some((one) => one.key === key),
    );
    if (holders.length > 1) {
      conversion.note(
        child.at,
        'This now applies in every branch that has the property. To tell them apart, use "x-ui" in the schema.',
      );
    }
    const own = holders.find((shape) => shape === shapes[index]) ?? node;
    convertMember(conversion, { path, node: own }, key, child);
  }
}

function convertMember(conversion: Conversion, holder: Target, key: string, source: Setting): void {
  const { value, at } = source;
  // A property may be named like a keyword.
  const keyword = declaredKeys(holder.node).includes(key) ? undefined : key;
  if (keyword === "items") return convertItems(conversion, holder, source);
  if (keyword === "additionalItems" || keyword === "additionalProperties") {
    return convertChild(conversion, holder, "*", source);
  }
  if ((keyword === "oneOf" || keyword === "anyOf") && isList(value)) {
    for (const branch of itemsOf({ value, at })) convertBranch(conversion, holder, branch);
    return;
  }
  if (keyword === "classNames") return conversion.note(at, advice.classNames);
  const property = findProperty(holder, key);
  if (typeof property === "string") conversion.note(at, property);
  else convertField(conversion, property, readLevel(conversion, source));
}

export function convertField(conversion: Conversion, target: Target, level: Level): void {
  convertSettings(conversion, target, level.settings);
  level.settings.noteTheRest(advice);
  for (const [key, child] of level.children.takeAll()) {
    convertMember(conversion, target, key, child);
  }
}
