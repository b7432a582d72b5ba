"use client";

import { useContext, useMemo } from "react";
import type { Node } from "../../schema/model/node.js";
import { builtInTypes } from "../../schema/types/registry.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import type { OptionSource } from "../../values/options.js";
import { WidgetsContext } from "./context.js";
import { inputOf } from "./inputOf.js";
import { isToggle } from "./inputs/useOptions.js";
import { isComponent } from "./isComponent.js";
import type { FieldKind, FullWidgetProps, Widget, Widgets } from "./WidgetProps.js";

export type { Widgets };

/** The app's own inputs. It stays the same object while they do. */
export interface InputRegistry {
  widgets: Widgets;
}

/** The provider's widgets and a form's or table's own, which win. */
export function useInputRegistry(own: Widgets | undefined): InputRegistry {
  const widgets = useStableValue({ ...useContext(WidgetsContext), ...own });
  return useMemo(() => ({ widgets }), [widgets]);
}

/** Which input a node gets, and how its `Field` labels it. */
export interface ResolvedInput {
  /** The app's input, where one takes the place of the built-in. */
  Widget: Widget | undefined;
  kind: FieldKind;
  /** The built-in type whose input is drawn, if one is. */
  inputType?: string;
}

const fieldKinds: readonly FieldKind[] = ["input", "checkbox", "group", "none"];

function widgetNamed(name: string | undefined, widgets: Widgets): Widget | undefined {
  return name !== undefined && Object.hasOwn(widgets, name) ? widgets[name] : undefined;
}

/** The most specific one wins: the hint's, the type's, the type's own `Input`, then its base's. */
function findWidget(node: Node, widgets: Widgets): Widget | undefined {
  const hinted = widgetNamed(node.hints.widget, widgets);
  if (hinted || node.kind !== "scalar") return hinted;
  const { app } = node.definition;
  const Input = isComponent<FullWidgetProps>(app?.Input) ? app.Input : undefined;
  return widgetNamed(node.type, widgets) ?? Input ?? widgetNamed(app?.base, widgets);
}

export function resolveInput(node: Node, { widgets }: InputRegistry): ResolvedInput {
  const Widget = findWidget(node, widgets);
  if (Widget)
    return { Widget, kind: fieldKinds.find((one) => one === Widget.fieldKind) ?? "input" };
  if (node.kind !== "scalar") return { Widget, kind: "input" };
  const kind = isToggle(node) ? "checkbox" : (inputOf(node)?.kind ?? "input");
  return { Widget, kind, inputType: node.definition.app?.base ?? node.type };
}

function namesType(widget: string, node: Node): boolean {
  if (node.kind === "scalar" && node.type === widget) return true;
  const type = builtInTypes.get(widget);
  return type !== undefined && !type.definition.suits;
}

/** What the schema names and the form was not given. It is for the programmer, so in English. */
export function describeMissingProp(
  node: Node,
  { widgets }: InputRegistry,
  optionSources: Readonly<Record<string, OptionSource>> | undefined,
): string | undefined {
  const { widget, source } = node.hints;
  if (widget !== undefined && !namesType(widget, node) && !widgets[widget]) {
    const advice = builtInTypes.has(widget)
      ? ` For the built-in type, write "fieldType": "${widget}".`
      : "";
    return `The widget "${widget}" is missing from the form's "widgets".${advice}`;
  }
  if (source === undefined || optionSources?.[source]) return undefined;
  return `The source "${source}" is missing from the form's "optionSources".`;
}
