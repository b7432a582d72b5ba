"use client";

import type { ReactNode } from "react";
import { pathToName } from "../../../base/path.js";
import { formatValue } from "../../../data/records/formatValue.js";
import { fits, isHiddenField } from "../../../schema/types/traits.js";
import type { Components } from "../../../ui/components.js";
import { describedBy, drawField, type FieldFrameProps } from "../../../ui/Field.js";
import { Notice } from "../../../ui/Notice.js";
import { FieldInput } from "../../types/FieldInput.js";
import { describeMissingProp, resolveInput } from "../../types/resolveInput.js";
import { blurField, editValue, finishEdit, setParseError } from "../store/edits.js";
import type { FieldSnapshot } from "../store/FieldSnapshots.js";
import type { FieldState } from "../tree/FieldState.js";
import { isDiscriminator } from "../tree/syncLeaf.js";
import { ClearButton } from "./buttons.js";
import { idOf, type FormEnvironment } from "./context.js";
import { textsOf } from "./labels.js";
import { RawInput } from "./RawInput.js";
import { tooltipOf } from "./tooltipOf.js";
import type { FieldViewProps } from "./ViewProps.js";

function textIn(element: Element): string | undefined {
  const isTextBox = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isTextBox && !/^(checkbox|radio|file|password)$/.test(element.type)
    ? element.value
    : undefined;
}

/** What goes below a field's help. Most fields have nothing there. */
function drawFooter(
  field: FieldState,
  snapshot: FieldSnapshot,
  { messages, inputs, optionSources, isReadOnly }: FormEnvironment,
): ReactNode {
  const warning = describeMissingProp(snapshot.node, inputs, optionSources);
  const offersClear = snapshot.offersClear && !snapshot.isReadOnly && !isReadOnly;
  if (!snapshot.isChecking && !offersClear && !warning) return undefined;
  return (
    <>
      {snapshot.isChecking && (
        <p className="ft-field-help" role="status">
          {messages.checking}
        </p>
      )}
      {offersClear && <ClearButton field={field} />}
      {warning && (
        <Notice tone="warning" lang="en">
          {warning}
        </Notice>
      )}
    </>
  );
}

/** One input with its label, help and error. It is no component, which spares a large form one a field. */
export function drawLeaf(
  { field, isLabelHidden }: FieldViewProps,
  snapshot: FieldSnapshot,
  environment: FormEnvironment,
  Part: Components["Field"] | undefined,
): ReactNode {
  const { node } = snapshot;
  const { store, typeContext, inputs } = environment;
  const resolved = resolveInput(node, inputs);
  const { Widget } = resolved;
  const scalar = node.kind === "scalar" ? node : undefined;
  const isTag = isDiscriminator(field) && snapshot.value !== undefined && !snapshot.error;
  if ((isHiddenField(node) && !Widget) || isTag) return null;

  // A computed value may be of any type, whatever its field says.
  const isOfOtherType =
    node.hints.computed !== undefined && !Widget && !(scalar && fits(node, snapshot.value));
  const isRaw = snapshot.isRaw || isOfOtherType;
  const kind = isRaw ? "input" : resolved.kind;
  const isReadOnly = snapshot.isReadOnly || environment.isReadOnly;
  const isDemanding = !node.nullable && (kind !== "checkbox" || scalar?.constant !== undefined);
  const id = idOf(environment, field);
  const name = pathToName(field.path);
  const { label, help, labelContent, helpContent } = textsOf(field, isLabelHidden, environment);
  const error = snapshot.isKeyError ? undefined : snapshot.error;
  const isRequired = snapshot.isRequired && !isReadOnly && isDemanding;
  const control = {
    id,
    name,
    value: snapshot.value,
    errors: error ? [{ name, message: error }] : undefined,
    hasBeenValidated: snapshot.isChecked,
    isReadOnly,
    isRequired,
    // A replaced Field may not give its label that id.
    "aria-label": kind === "group" ? label : undefined,
    "aria-labelledby": kind === "group" ? `${id}-label` : undefined,
    "aria-describedby": describedBy({ id, help, error }),
  };
  const showsDefault =
    snapshot.pendingDefault != null && kind === "input" && node.hints.placeholder === undefined;
  const placeholder = showsDefault
    ? formatValue(node, snapshot.pendingDefault, typeContext)
    : undefined;
  const input = isRaw ? (
    <RawInput
      key={isOfOtherType ? JSON.stringify(snapshot.value) : snapshot.resetCount}
      {...control}
      field={field}
      node={node}
    />
  ) : (
    <FieldInput
      key={snapshot.resetCount}
      {...control}
      node={node}
      Widget={Widget}
      label={label}
      help={help}
      labelContent={labelContent}
      helpContent={helpContent}
      isLabelHidden={isLabelHidden}
      locale={typeContext.locale}
      timezone={environment.timezone}
      optionSources={environment.optionSources}
      upload={environment.upload}
      params={snapshot.params}
      onChanging={(value) => editValue(store, field, value)}
      onFinished={() => finishEdit(store, field)}
      onUnreadable={(message) => setParseError(store, field, message ?? undefined)}
      {...(placeholder && { placeholder })}
    />
  );
  const frame: FieldFrameProps = {
    id,
    error,
    kind,
    label: labelContent,
    help: helpContent,
    inputType: isRaw ? "text" : resolved.inputType,
    isRequired,
    isLabelHidden,
    span: isLabelHidden ? undefined : node.hints.span,
    tooltip: !isLabelHidden && tooltipOf(node, label, environment),
    onBlur: ({ target }) => blurField(store, field, textIn(target)),
    footer: drawFooter(field, snapshot, environment),
    children: input,
  };
  return drawField(frame, Part);
}
