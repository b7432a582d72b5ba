"use client";

import type { ComponentType, ReactNode } from "react";
import { isList } from "../../../base/objects.js";
import { CheckboxesInput } from "../../../fields/inputs/CheckboxesInput.js";
import { CheckboxInput, type CheckboxInputProps } from "../../../fields/inputs/CheckboxInput.js";
import { ComboboxInput } from "../../../fields/inputs/ComboboxInput.js";
import { DigitsInput } from "../../../fields/inputs/DigitsInput.js";
import { EmailInput } from "../../../fields/inputs/EmailInput.js";
import { FileInput } from "../../../fields/inputs/FileInput.js";
import { HeroInput } from "../../../fields/inputs/HeroInput.js";
import { IntegerInput } from "../../../fields/inputs/IntegerInput.js";
import { MaskedInput } from "../../../fields/inputs/MaskedInput.js";
import { MoneyInput } from "../../../fields/inputs/MoneyInput.js";
import { MultiSelectInput } from "../../../fields/inputs/MultiSelectInput.js";
import { NumberInput } from "../../../fields/inputs/NumberInput.js";
import { OtpInput } from "../../../fields/inputs/OtpInput.js";
import { PassportInput } from "../../../fields/inputs/PassportInput.js";
import { PasswordInput } from "../../../fields/inputs/PasswordInput.js";
import { PhoneInput } from "../../../fields/inputs/PhoneInput.js";
import { PinInput } from "../../../fields/inputs/PinInput.js";
import type { TextInputProps } from "../../../fields/inputs/props.js";
import { RadioInput } from "../../../fields/inputs/RadioInput.js";
import { RangeInput } from "../../../fields/inputs/RangeInput.js";
import { SearchInput } from "../../../fields/inputs/SearchInput.js";
import { SelectInput } from "../../../fields/inputs/SelectInput.js";
import { SwitchInput } from "../../../fields/inputs/SwitchInput.js";
import { TextInput } from "../../../fields/inputs/TextInput.js";
import { UrlInput } from "../../../fields/inputs/UrlInput.js";
import type { ScalarType } from "../../../schema/sources/config/format.js";
import { rangeOf } from "../../../schema/types/traits.js";
import type { ControlProps, WidgetContext } from "../WidgetProps.js";
import { DateWidget } from "./DateWidget.js";
import { lineProps, textProps } from "./lineProps.js";
import { MomentWidget } from "./MomentWidget.js";
import { TextWidget } from "./TextWidget.js";
import { TimeWidget } from "./TimeWidget.js";

type Widget = (control: ControlProps, context: WidgetContext) => ReactNode;

const numberIn = ({ value }: ControlProps): number | undefined =>
  typeof value === "number" ? value : undefined;

const listIn = ({ value }: ControlProps): unknown[] | undefined =>
  isList(value) ? value : undefined;

function text(Line?: ComponentType<TextInputProps>): Widget {
  return (control, context) => <TextWidget control={control} context={context} Line={Line} />;
}

const number: Widget = (control, context) => {
  const { node, locale } = context;
  // An iPhone's number keypad has no minus sign.
  const isSigned = typeof node.min === "number" ? node.min < 0 : !node.hints.currency;
  const keypad = isSigned ? ({ inputMode: "text" } as const) : undefined;
  const props = { ...lineProps(control, context), ...keypad, value: numberIn(control), locale };
  if (node.hints.currency) return <MoneyInput {...props} currency={node.hints.currency} />;
  return node.type === "integer" ? <IntegerInput {...props} /> : <NumberInput {...props} />;
};

const searchable: Widget = (control, context) => {
  const { node, options, source, params, translate } = context;
  const choices = { options, source, params, emptyLabel: translate(node.hints.emptyLabel) };
  if (node.multiple) return <MultiSelectInput {...control} {...choices} value={listIn(control)} />;
  if (source)
    return <ComboboxInput {...lineProps(control, context)} {...choices} value={control.value} />;
  // A reference with nowhere to search is typed in as an id.
  if (!options) return (node.valueType === "number" ? number : text(TextInput))(control, context);
  if (node.type === "combobox") {
    return <ComboboxInput {...lineProps(control, context)} {...choices} value={control.value} />;
  }
  return (
    <SelectInput
      {...control}
      autoComplete={node.hints.autoComplete}
      options={options}
      emptyLabel={choices.emptyLabel}
    />
  );
};

function toggle(Input: ComponentType<CheckboxInputProps>): Widget {
  return (control, { label, options }) => {
    if (options) return <SelectInput {...control} options={options} />;
    const value = typeof control.value === "boolean" ? control.value : undefined;
    return <Input {...control} stretch={false} value={value} label={label} />;
  };
}

/** The input of each field type. */
export const widgets: Record<ScalarType, Widget> = {
  text: text(TextInput),
  textarea: text(),
  email: text(EmailInput),
  password: text(PasswordInput),
  url: text(UrlInput),
  search: text(SearchInput),
  passport: text(PassportInput),
  number,
  integer: number,
  money: number,
  digits: (control, context) => (
    <DigitsInput {...textProps(control, context)} maxLength={context.node.hints.length} />
  ),
  pin: (control, context) => (
    <PinInput
      {...textProps(control, context)}
      length={context.node.hints.length}
      alignCenter={context.node.hints.align === "center"}
    />
  ),
  otp: (control, context) => (
    <OtpInput
      {...textProps(control, context)}
      length={context.node.hints.length}
      alignCenter={context.node.hints.align === "center"}
    />
  ),
  phone: (control, context) => (
    <PhoneInput
      {...textProps(control, context)}
      country={context.node.hints.country}
      locale={context.locale}
    />
  ),
  masked: (control, context) => {
    const { mask } = context.node.hints;
    const props = textProps(control, context);
    return mask ? <MaskedInput {...props} mask={mask} /> : <TextInput {...props} />;
  },
  hero: (control, context) => {
    const { mask, prefix, pin, align } = context.node.hints;
    return <HeroInput {...textProps(control, context)} {...{ mask, prefix, pin, align }} />;
  },
  date: (control, context) => <DateWidget control={control} context={context} />,
  time: (control, context) => <TimeWidget control={control} context={context} />,
  datetime: (control, context) => <MomentWidget control={control} context={context} />,
  select: searchable,
  multiselect: searchable,
  combobox: searchable,
  reference: searchable,
  radio: (control, { options }) => <RadioInput {...control} options={options} />,
  checkboxes: (control, { options }) => (
    <CheckboxesInput {...control} options={options} value={listIn(control)} />
  ),
  checkbox: toggle(CheckboxInput),
  switch: toggle(SwitchInput),
  range: (control, { node, locale }) => {
    const [min, max] = rangeOf(node);
    return (
      <RangeInput
        {...control}
        placeholder={control.placeholder ?? "–"}
        value={numberIn(control)}
        {...{ min, max, locale }}
        step={node.step}
      />
    );
  },
  file: (control, { node, locale, upload }) => {
    const { accept, maxSize, maxFiles, iconOnly, as } = node.hints;
    return (
      <FileInput
        {...control}
        {...{ accept, maxSize, maxFiles, iconOnly, locale }}
        multiple={node.multiple}
        as={as === "dataUrl" || node.format === "data-url" ? "dataUrl" : "file"}
        upload={as === "upload" ? (upload ?? refuseUpload) : undefined}
      />
    );
  },
  hidden: () => null,
};

function refuseUpload(): Promise<never> {
  return Promise.reject(
    new Error('This field has "as": "upload", but the form has no `upload` prop.'),
  );
}
