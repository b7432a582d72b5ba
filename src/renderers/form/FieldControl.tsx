"use client";

import type { ComponentType, ReactNode } from "react";
import { useTranslate } from "../../i18n/react/context.js";
import type { Node } from "../../schema/node.js";
import type { OptionSource } from "../../values/options.js";
import { CustomWidget } from "./widgets/CustomWidget.js";
import { useEdits } from "./widgets/useEdits.js";
import { useOptions } from "./widgets/useOptions.js";
import type { ControlProps, Upload, WidgetProps } from "./widgets/WidgetProps.js";
import { widgets } from "./widgets/widgets.js";

export interface FieldControlProps extends Omit<ControlProps, "onChange"> {
  node: Node;
  /** The user has finished an edit. */
  onFinished?: () => void;
  /** Drawn beside a checkbox or a switch. */
  label?: ReactNode;
  locale?: string;
  timezone?: string;
  optionSources?: Readonly<Record<string, OptionSource>>;
  /** The values of the fields that the options depend on. */
  params?: Record<string, unknown>;
  upload?: Upload;
  /** Takes the place of the node's own input. */
  Widget?: ComponentType<WidgetProps>;
}

/** The input for one node. It takes payload values, and reports only the user's edits of them. */
export function FieldControl(props: FieldControlProps): ReactNode {
  const {
    node,
    onFinished,
    label,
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
  if (Widget)
    return <CustomWidget {...control} {...{ Widget, hints, options, locale, timezone }} />;
  if (node.kind !== "scalar") return null;
  const sourceName = hints.source ?? hints.resource;
  const source = sourceName === undefined ? undefined : optionSources?.[sourceName];
  const context = { node, locale, timezone, options, source, params, upload, label, translate };
  return widgets[node.type](control, context);
}
