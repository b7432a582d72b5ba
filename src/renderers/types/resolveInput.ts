"use client";

import { useMemo, type ComponentType } from "react";
import type { Node } from "../../schema/model/node.js";
import { isScalarType } from "../../schema/types/builtInTypes.js";
import type { FieldFrameProps } from "../../ui/Field.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import type { OptionSource } from "../../values/options.js";
import { isToggle } from "./inputs/useOptions.js";
import type { WidgetProps } from "./WidgetProps.js";

export type Widgets = Readonly<Record<string, ComponentType<WidgetProps>>>;

/** The app's own inputs. It stays the same object while they do. */
export interface InputRegistry {
  widgets: Widgets;
}

export function useInputRegistry(own: Widgets | undefined): InputRegistry {
  const widgets = useStableValue(own ?? {});
  return useMemo(() => ({ widgets }), [widgets]);
}

/** Which input a node gets, and how its `Field` labels it. */
export interface ResolvedInput {
  /** The app's input, where one takes the place of the built-in. */
  Widget: ComponentType<WidgetProps> | undefined;
  kind: NonNullable<FieldFrameProps["kind"]>;
}

export function resolveInput(node: Node, { widgets }: InputRegistry): ResolvedInput {
  const type = node.kind === "scalar" ? node.type : undefined;
  const name = [node.hints.widget, type].find(
    (one) => one !== undefined && Object.hasOwn(widgets, one),
  );
  if (name !== undefined) return { Widget: widgets[name], kind: "input" };
  if (isToggle(node)) return { Widget: undefined, kind: "checkbox" };
  return { Widget: undefined, kind: type === "radio" || type === "checkboxes" ? "group" : "input" };
}

/** What the schema names and the form was not given. It is for the programmer, so in English. */
export function describeMissingProp(
  { hints }: Node,
  { widgets }: InputRegistry,
  optionSources: Readonly<Record<string, OptionSource>> | undefined,
): string | undefined {
  const { widget, source } = hints;
  if (widget !== undefined && !isScalarType(widget) && !widgets[widget]) {
    return `The widget "${widget}" is missing from the form's "widgets".`;
  }
  if (source === undefined || optionSources?.[source]) return undefined;
  return `The source "${source}" is missing from the form's "optionSources".`;
}
