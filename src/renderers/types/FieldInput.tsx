"use client";

import type { ReactNode } from "react";
import type { Node } from "../../schema/model/node.js";
import type { TextContent, WidgetField } from "../../schema/types/inputProps.js";
import { settingsOf } from "../../schema/types/settings.js";
import { useTranslate } from "../../ui/settings.js";
import type { OptionSource } from "../../values/options.js";
import { inputOf } from "./inputOf.js";
import { CustomWidget } from "./inputs/CustomWidget.js";
import { useEdits } from "./inputs/useEdits.js";
import { useOptions } from "./inputs/useOptions.js";
import { WidgetBoundary } from "./WidgetBoundary.js";
import type { ControlProps, Upload, Widget } from "./WidgetProps.js";
import { WithCreateButton } from "./inputs/WithCreateButton.js";

export interface FieldInputProps extends Omit<ControlProps, "onChange"> {
  node: Node;
  /** The user has finished an edit. */
  onFinished?: () => void;
  /** The texts that the `Field` around it shows. A widget is given them too. */
  label?: string;
  help?: string;
  /** The same texts with their links and emphasis, where they have any. */
  labelContent?: TextContent;
  helpContent?: TextContent;
  /** Something else shows the label, such as a column's heading. */
  isLabelHidden?: boolean;
  locale?: string;
  timezone?: string;
  optionSources?: Readonly<Record<string, OptionSource>>;
  /** The values of the fields that the options depend on. */
  params?: Record<string, unknown>;
  upload?: Upload;
  /** Takes the place of the node's own input. */
  Widget?: Widget;
}

/** The input for one node. It takes payload values, and reports only the user's edits of them. */
export function FieldInput(props: FieldInputProps): ReactNode {
  const {
    node,
    onFinished,
    label,
    help,
    labelContent = label,
    helpContent = help,
    isLabelHidden,
    optionSources,
    params,
    upload,
    Widget,
    locale,
    timezone,
    ...given
  } = props;
  const { hints } = node;
  const translateText = useTranslate();
  const options = useOptions(node, translateText);
  const edits = useEdits(props);

  const translate = (text: string | undefined): string | undefined => text && translateText(text);
  const control: ControlProps = {
    size: hints.size,
    placeholder: translate(hints.placeholder),
    stretch: true,
    ...given,
    onChanging: edits.onChanging,
    onChange: edits.onChange,
  };
  const sourceName = hints.source ?? hints.resource;
  const source = sourceName === undefined ? undefined : optionSources?.[sourceName];
  if (Widget) {
    const scalar = node.kind === "scalar" ? node : undefined;
    const field: WidgetField = {
      type: scalar?.type,
      label,
      help,
      labelContent,
      helpContent,
      error: given.errors?.[0]?.message,
      isLabelHidden: isLabelHidden ?? false,
      min: scalar?.min,
      max: scalar?.max,
      step: scalar?.step,
      maxLength: scalar?.maxLength,
      pattern: scalar?.pattern,
      multiple: scalar?.multiple ?? false,
      source,
      params,
      upload,
    };
    const settings = scalar ? settingsOf(scalar) : {};
    return (
      <WidgetBoundary>
        <CustomWidget
          {...control}
          {...{ Widget, field, settings, hints, options, locale, timezone }}
        />
      </WidgetBoundary>
    );
  }
  if (node.kind !== "scalar") return null;
  const context = {
    node,
    locale,
    timezone,
    options,
    source,
    params,
    upload,
    translate,
    label: label && !isLabelHidden ? "" : undefined,
  };
  const input = inputOf(node)?.draw(control, context);
  if (!source?.create || control.isReadOnly) return input;
  return (
    <WithCreateButton create={source.create} control={control} isMultiple={node.multiple}>
      {input}
    </WithCreateButton>
  );
}
