"use client";

import { useState, type ChangeEvent, type ReactNode, type SyntheticEvent } from "react";
import { useLoaded } from "../../ui/hooks/useLoaded.js";
import { useLocale } from "../../ui/settings.js";
import { withRef } from "../../ui/withRef.js";
import { phoneLoader } from "../../values/phones.js";
import { allCountries, homeCountry, isInternational, type Country } from "./countries.js";
import { CountryPicker } from "./CountryPicker.js";
import { Field } from "./Field.js";
import type { FieldProps } from "./props.js";

export interface PhoneNumberProps extends Omit<FieldProps, "onChange" | "addOnStart"> {
  /** The countries in the picker. @default every country, named in the user's language */
  countries?: readonly Country[];
  /** A dial code, such as "+62". It locks the picker. */
  defaultCountry?: string;
  /** Shows the chosen country's flag. @default false */
  showFlag?: boolean;
  /** Draws a line between the picker and the number. @default true */
  separator?: boolean;
  /** Shown in the picker's empty search box. @default "Search Country" */
  searchPlaceholder?: string;
  /** Shown when the search finds no country. */
  emptyResult?: ReactNode;
  /** Called when the country or the text changes. */
  onChange?: (
    value: { countryCode: string; inputValue: string },
    details: { event: SyntheticEvent },
  ) => void;
}

/** The country whose dial code starts the text, and the text that follows the code. */
function splitCode(text: string, countries: readonly Country[]): [Country, string] | undefined {
  if (!isInternational(text)) return undefined;
  const digits = text.replace(/\D/g, "");
  const codeOf = (country: Country): string => country.id.replace(/\D/g, "");
  const [country] = countries
    .filter((candidate) => digits.startsWith(codeOf(candidate)))
    .sort((a, b) => codeOf(b).length - codeOf(a).length);
  if (!country) return undefined;
  return [country, text.replace(new RegExp(`^(\\D*\\d){${codeOf(country).length}}[\\s)-]*`), "")];
}

/** A number beside a searchable country picker. A dial code in the text moves to the picker. */
export const PhoneNumber = /* @__PURE__ */ withRef(function PhoneNumber(
  props: PhoneNumberProps,
): ReactNode {
  const { countries: given, defaultCountry, showFlag = false, separator = true, ...rest } = props;
  const { searchPlaceholder, emptyResult, onChange, value, defaultValue, ...fieldProps } = rest;
  const locale = useLocale();
  const phones = useLoaded(phoneLoader, !given).module;
  const known = phones && !given ? allCountries(phones, locale) : undefined;
  const countries = given ?? known;
  const [picked, setPicked] = useState<Country>();
  const [typed, setTyped] = useState(defaultValue ?? "");
  const text = String(value ?? typed);

  /** The countries with the likeliest owner of a shared dial code first. */
  function likeliestFirst(number: string): readonly Country[] {
    const iso = phones?.countryOf(number);
    return [...(known?.filter((country) => country.iso === iso) ?? []), ...(countries ?? [])];
  }

  function currentCountry(): Country | undefined {
    if (defaultCountry) {
      const listed = likeliestFirst(defaultCountry).find(({ id }) => id === defaultCountry);
      return listed ?? { id: defaultCountry, name: "" };
    }
    return (
      countries?.find(({ id, name }) => id === picked?.id && name === picked.name) ??
      countries?.find(({ id }) => id === picked?.id) ??
      given?.find((country) => country.initialSelected) ??
      known?.find((country) => country.iso === homeCountry(locale)) ??
      given?.[0]
    );
  }
  const selected = currentCountry();

  function onType(event: ChangeEvent<HTMLInputElement>): void {
    const raw = event.target.value;
    const candidates = defaultCountry && selected ? [selected] : likeliestFirst(raw);
    const [country, inputValue] = splitCode(raw, candidates) ?? [selected, raw];
    if (country !== selected) setPicked(country);
    setTyped(inputValue);
    onChange?.({ countryCode: country?.id ?? "", inputValue }, { event });
  }

  return (
    <Field
      type="tel"
      autoComplete="tel"
      {...fieldProps}
      value={text}
      onChange={onType}
      wrapperProps={{ "data-separator": separator || undefined, ...props.wrapperProps }}
      addOnStart={
        <CountryPicker
          countries={countries}
          selected={selected}
          showFlag={showFlag}
          disabled={props.disabled || props.readOnly || Boolean(defaultCountry)}
          searchPlaceholder={searchPlaceholder}
          emptyResult={emptyResult}
          onPick={(country, event) => {
            setPicked(country);
            onChange?.({ countryCode: country.id, inputValue: text }, { event });
          }}
        />
      }
    />
  );
});
