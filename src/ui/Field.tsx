"use client";

import type { FocusEventHandler, ReactNode } from "react";
import { classes } from "./classes.js";
import { useComponents, type Components } from "./components.js";

export interface FieldProps {
  /** The input's id, for a label's `htmlFor`. */
  id: string;
  /** The field's name on screen. */
  label: ReactNode;
  /** Text that explains the field. */
  help?: ReactNode;
  /** The text of the error on screen. */
  error?: string;
  /** The field must have a value, and its label says so. */
  isRequired: boolean;
  /** The input. */
  children: ReactNode;
  /** A "checkbox" has its label beside it. A "group" is several inputs, which a `<label>` can't name. */
  kind: "input" | "checkbox" | "group";
  /** The built-in type whose input this is, such as "money". Undefined around a widget or anything else. */
  inputType?: string;
  /** Something else shows the label, such as a column's heading, so it is for screen readers only. */
  isLabelHidden: boolean;
  /** The button that shows the field's `tooltip`, to go beside the label. */
  tooltip?: ReactNode;
  /** The id for the label's element. A group of inputs is labelled by it. */
  labelId: string;
  /** The id for the help's element. The input is described by it. */
  helpId: string;
  /** The id for the error's element. The input is described by it. */
  errorId: string;
}

function drawLabel({ id, labelId, label, kind, isLabelHidden, isRequired }: FieldProps): ReactNode {
  const visible = kind === "checkbox" ? "ft-field-choice-label" : "ft-field-label";
  const attributes = {
    className: isLabelHidden ? "ft-visually-hidden" : visible,
    "data-required": isRequired ? "" : undefined,
  };
  if (kind === "group")
    return (
      <span {...attributes} id={labelId}>
        {label}
      </span>
    );
  return (
    <label {...attributes} htmlFor={id}>
      {label}
    </label>
  );
}

function drawDefault(props: FieldProps, footer?: ReactNode): ReactNode {
  const { help, error, tooltip, children } = props;
  const isInline = props.kind === "checkbox" && !props.isLabelHidden;
  return (
    <>
      {!isInline && drawLabel(props)}
      {!isInline && tooltip}
      {isInline ? (
        <div className="ft-field-choice">
          {children}
          {drawLabel(props)}
          {tooltip}
        </div>
      ) : (
        children
      )}
      {error && (
        <p className="ft-field-error" id={props.errorId}>
          {error}
        </p>
      )}
      {help && (
        <p className="ft-field-help" id={props.helpId}>
          {help}
        </p>
      )}
      {footer}
    </>
  );
}

export function DefaultField(props: FieldProps): ReactNode {
  return drawDefault(props);
}

export interface FieldFrameProps extends Pick<
  FieldProps,
  "id" | "label" | "help" | "error" | "tooltip" | "inputType" | "children"
> {
  /** With "none", the input draws its own label, help and error. @default "input" */
  kind?: FieldProps["kind"] | "none";
  isRequired?: boolean;
  isLabelHidden?: boolean;
  /** How many of a form's twelve columns it takes. */
  span?: number;
  className?: string;
  onBlur?: FocusEventHandler;
  /** Goes below everything else. */
  footer?: ReactNode;
}

/** The `aria-describedby` of an input whose `Field` has this id, help and error. */
export function describedBy({
  id,
  help,
  error,
}: Pick<FieldProps, "id" | "help" | "error">): string | undefined {
  if (!error) return help ? `${id}-help` : undefined;
  return help ? `${id}-error ${id}-help` : `${id}-error`;
}

function drawContent(props: FieldFrameProps, Part: Components["Field"] | undefined): ReactNode {
  const { id, label, help, error, tooltip, children, footer } = props;
  const { kind = "input", isRequired = false, isLabelHidden = false } = props;
  if (kind === "none") {
    return (
      <>
        {children}
        {footer}
      </>
    );
  }
  const partProps: FieldProps = {
    id,
    label,
    help,
    error,
    tooltip,
    children,
    kind,
    inputType: props.inputType,
    isRequired,
    isLabelHidden,
    labelId: `${id}-label`,
    helpId: `${id}-help`,
    errorId: `${id}-error`,
  };
  // The default has no hooks. Calling it spares a large form one component a field.
  if (!Part) return drawDefault(partProps, footer);
  return (
    <>
      <Part {...partProps} />
      {footer}
    </>
  );
}

/** `Field` as a function, for a caller that draws thousands. `Part` is the app's, if it has one. */
export function drawField(
  props: FieldFrameProps,
  Part: Components["Field"] | undefined,
): ReactNode {
  return (
    <div
      className={classes("ft-field", props.className)}
      id={`${props.id}-box`}
      data-span={props.span}
      data-invalid={props.error ? "" : undefined}
      onBlur={props.onBlur}
    >
      {drawContent(props, Part)}
    </div>
  );
}

/**
 * An input with its label, help and error. The element around them is drawn here and not by the
 * part, so that a replaced part keeps the form's grid and its focus handling.
 */
export function Field(props: FieldFrameProps): ReactNode {
  return drawField(props, useComponents().Field);
}
