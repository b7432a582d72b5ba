"use client";

import { ComboboxInput } from "../../../fields/inputs/ComboboxInput.js";
import { MultiSelectInput } from "../../../fields/inputs/MultiSelectInput.js";
import { NumberInput } from "../../../fields/inputs/NumberInput.js";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import { TextInput } from "../../../fields/inputs/TextInput.js";
import type { DrawInput } from "../WidgetProps.js";
import { drawNumber } from "./drawNumber.js";
import { drawText } from "./drawText.js";
import { lineProps, listIn } from "./lineProps.js";
import { withQualifiers } from "./withQualifiers.js";

/** `isSearchable` gives fixed options a search box too. */
export function drawChoice({ isSearchable = false } = {}): DrawInput {
  return (control, context) => {
    const { node, options, source, params, translate } = context;
    const choices = { options, source, params, emptyLabel: translate(node.hints.emptyLabel) };
    if (node.multiple)
      return withQualifiers(
        context,
        <MultiSelectInput
          {...control}
          {...choices}
          autoComplete={node.hints.autoComplete}
          value={listIn(control)}
        />,
      );
    if (source)
      return <ComboboxInput {...lineProps(control, context)} {...choices} value={control.value} />;
    // A reference with nowhere to search is typed in as an id.
    if (!options) {
      const drawId = node.valueType === "number" ? drawNumber(NumberInput) : drawText(TextInput);
      return drawId(control, context);
    }
    if (isSearchable) {
      return <ComboboxInput {...lineProps(control, context)} {...choices} value={control.value} />;
    }
    return withQualifiers(
      context,
      <SelectInput
        {...control}
        autoComplete={node.hints.autoComplete}
        options={options}
        emptyLabel={choices.emptyLabel}
      />,
    );
  };
}
