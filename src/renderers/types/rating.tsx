"use client";

import { useMemo, type ReactNode } from "react";
import { RadioInput } from "../../fields/inputs/RadioInput.js";
import { validationMessages } from "../../i18n/en/validation.js";
import { describeRating, starsOf } from "../../schema/types/rating.js";
import { useLocale, useMessages } from "../../ui/settings.js";
import type { WidgetViewProps } from "./inputs/lineProps.js";
import type { TypeInput } from "./WidgetProps.js";

/** Radio buttons, which the stylesheet draws as stars. */
function RatingInput({ control, context }: WidgetViewProps): ReactNode {
  const { node } = context;
  const locale = useLocale(context.locale);
  const messages = useMessages("validation", validationMessages);
  const options = useMemo(
    () =>
      Array.from({ length: starsOf(node) }, (_, index) => ({
        value: index + 1,
        label: describeRating(index + 1, node, { messages, locale }),
      })),
    [node, messages, locale],
  );
  // Stars can't show a stored value such as 7 out of 5, and plain radio buttons can.
  const canBeStars = control.value == null || options.some(({ value }) => value === control.value);
  return <RadioInput {...control} options={options} kind={canBeStars ? "rating" : "radio"} />;
}

export const rating: TypeInput = {
  kind: "group",
  draw: (control, context) => <RatingInput control={control} context={context} />,
};
