"use client";

import type { ReactNode } from "react";
import { pathToName } from "../../../base/path.js";
import { fits, isHiddenField } from "../../../schema/types/traits.js";
import { describedBy, Field } from "../../../ui/Field.js";
import { Notice } from "../../../ui/Notice.js";
import { FieldInput } from "../../types/FieldInput.js";
import { describeMissingProp, resolveInput } from "../../types/resolveInput.js";
import { idOf, type FormEnvironment } from "../context.js";
import { isDiscriminator } from "../state/projectLeaf.js";
import type { View } from "../state/Slot.js";
import { helpOf, labelOf } from "./labels.js";
import { Tip } from "./Notes.js";
import { RawControl } from "./RawControl.js";
import type { SlotProps } from "./ViewProps.js";

export function drawLeaf(
  { slot, isBare }: SlotProps,
  view: View,
  environment: FormEnvironment,
): ReactNode {
  const { node } = view;
  const { store, messages, typeContext, inputs } = environment;
  const resolved = resolveInput(node, inputs);
  const { Widget } = resolved;
  const scalar = node.kind === "scalar" ? node : undefined;
  const isTag = isDiscriminator(slot) && view.value !== undefined && !view.error;
  if ((isHiddenField(node) && !Widget) || isTag) return null;

  // A computed value may be of any type, whatever its field says.
  const isStray =
    node.hints.computed !== undefined && !Widget && !(scalar && fits(node, view.value));
  const isRaw = view.isRaw || isStray;
  const kind = isRaw ? "input" : resolved.kind;
  const isReadOnly = view.isReadOnly || environment.isReadOnly;
  const isDemanding = !node.nullable && (kind !== "checkbox" || scalar?.constant !== undefined);
  const id = idOf(environment, slot);
  const name = pathToName(slot.path);
  const label = labelOf(slot, environment);
  const error = view.isKeyError ? undefined : view.error;
  const help = helpOf(slot, isBare, environment);
  const control = {
    id,
    name,
    value: view.value,
    errors: error ? [{ name, message: error }] : undefined,
    hasBeenValidated: view.isValidated,
    isReadOnly,
    isRequired: view.isRequired && !isReadOnly && isDemanding,
    "aria-labelledby": kind === "group" ? `${id}-label` : undefined,
    "aria-describedby": describedBy({ id, help, error }),
  };
  const warning = describeMissingProp(node, inputs, environment.optionSources);
  const { span, tooltip } = node.hints;
  return (
    <Field
      {...{ id, label, help, error, kind }}
      isRequired={control.isRequired}
      isLabelHidden={isBare}
      span={isBare ? undefined : span}
      tooltip={tooltip && !isBare && <Tip text={tooltip} label={label} />}
      onBlur={() => store.leave(slot)}
      footer={
        <>
          {view.isChecking && (
            <p className="ft-field-help" role="status">
              {messages.checking}
            </p>
          )}
          {warning && (
            <Notice tone="warning" lang="en">
              {warning}
            </Notice>
          )}
        </>
      }
    >
      {isRaw ? (
        <RawControl
          key={isStray ? JSON.stringify(view.value) : ""}
          {...control}
          slot={slot}
          node={node}
        />
      ) : (
        <FieldInput
          {...control}
          node={node}
          Widget={Widget}
          label={label}
          help={help}
          isLabelHidden={isBare}
          locale={typeContext.locale}
          timezone={environment.timezone}
          optionSources={environment.optionSources}
          upload={environment.upload}
          params={view.params}
          onChanging={(value) => store.edit(slot, value)}
          onFinished={() => store.finish(slot)}
          onUnreadable={(problem) => store.setProblem(slot, problem ?? undefined)}
        />
      )}
    </Field>
  );
}
