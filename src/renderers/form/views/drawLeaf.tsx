"use client";

import type { ComponentType, ReactNode } from "react";
import { isScalarType } from "../../../schema/kinds/kinds.js";
import type { Node } from "../../../schema/node.js";
import { pathToName } from "../../../schema/path.js";
import { idOf, type FormEnvironment } from "../context.js";
import { FieldControl } from "../FieldControl.js";
import { fits } from "../state/fits.js";
import { isDiscriminator } from "../state/projectLeaf.js";
import type { View } from "../state/Slot.js";
import { isToggle } from "../widgets/useOptions.js";
import type { WidgetProps } from "../widgets/WidgetProps.js";
import { frameField, helpOf } from "./frameField.js";
import { labelOf } from "./labels.js";
import type { SlotProps } from "./ViewProps.js";
import { WidgetBoundary } from "./WidgetBoundary.js";
import { onDemand } from "../onDemand.js";

const RawControl = onDemand((loaded) => loaded.RawControl);

function customWidget(
  node: Node,
  { widgets }: FormEnvironment,
): ComponentType<WidgetProps> | undefined {
  if (!widgets) return undefined;
  const names = [node.hints.widget, node.kind === "scalar" ? node.type : undefined];
  const name = names.find((one) => one !== undefined && Object.hasOwn(widgets, one));
  return name === undefined ? undefined : widgets[name];
}

/** What the schema names and the form was not given. It is for the programmer, so in English. */
function missingProp(
  { hints }: Node,
  { widgets, optionSources }: FormEnvironment,
): string | undefined {
  const { widget, source } = hints;
  if (widget !== undefined && !isScalarType(widget) && !widgets?.[widget]) {
    return `The widget "${widget}" is missing from the form's "widgets".`;
  }
  if (source === undefined || optionSources?.[source]) return undefined;
  return `The source "${source}" is missing from the form's "optionSources".`;
}

/** One input with its label, help and error. */
export function drawLeaf(
  { slot, isBare }: SlotProps,
  view: View,
  environment: FormEnvironment,
): ReactNode {
  const { node } = view;
  const { store, messages, kindContext } = environment;
  const Widget = customWidget(node, environment);
  const scalar = node.kind === "scalar" ? node : undefined;
  const isTag = isDiscriminator(slot) && view.value !== undefined && !view.error;
  if ((scalar?.type === "hidden" && !Widget) || isTag) return null;

  // A computed value may be of any type, whatever its field says.
  const isStray =
    node.hints.computed !== undefined && !Widget && !(scalar && fits(node, view.value));
  const isRaw = view.isRaw || isStray;
  const isBuiltIn = !Widget && !isRaw;
  const isBox = isBuiltIn && isToggle(node);
  const isGroup = isBuiltIn && (scalar?.type === "radio" || scalar?.type === "checkboxes");
  const isReadOnly = view.isReadOnly || environment.isReadOnly;
  const isDemanding = !node.nullable && (!isBox || scalar?.constant !== undefined);

  const id = idOf(environment, slot);
  const name = pathToName(slot.path);
  const label = labelOf(slot, environment);
  const error = view.isKeyError ? undefined : view.error;
  const help = helpOf(slot, isBare, environment);
  const notes = [error && `${id}-error`, help && `${id}-help`].filter(Boolean);
  const control = {
    id,
    name,
    value: view.value,
    errors: error ? [{ name, message: error }] : undefined,
    hasBeenValidated: view.isValidated,
    isReadOnly,
    isRequired: view.isRequired && !isReadOnly && isDemanding,
    "aria-labelledby": isGroup ? `${id}-label` : undefined,
    "aria-describedby": notes.join(" ") || undefined,
  };

  const input = isRaw ? (
    <RawControl
      key={isStray ? JSON.stringify(view.value) : ""}
      {...control}
      slot={slot}
      node={node}
    />
  ) : (
    <FieldControl
      {...control}
      node={node}
      Widget={Widget}
      label={isBox && !isBare ? label : undefined}
      locale={kindContext.locale}
      timezone={environment.timezone}
      optionSources={environment.optionSources}
      upload={environment.upload}
      params={view.params}
      onChanging={(value) => store.edit(slot, value)}
      onFinished={() => store.finish(slot)}
      onUnreadable={(problem) => store.setProblem(slot, problem ?? undefined)}
    />
  );
  const warning = missingProp(node, environment);
  const guarded = Widget ? (
    <WidgetBoundary message={messages.widgetFailed}>{input}</WidgetBoundary>
  ) : (
    input
  );
  const status = view.isChecking ? messages.checking : undefined;
  const { isRequired } = control;
  const onBlur = (): void => store.leave(slot);
  return frameField({
    id,
    node,
    label,
    help,
    error,
    isBare,
    isBox,
    isGroup,
    isRequired,
    onBlur,
    input: guarded,
    status,
    warning,
  });
}
