"use client";

import { useState, type ReactNode } from "react";
import { useLoaded } from "../../ui/hooks/useLoaded.js";
import { useLocale } from "../../ui/settings.js";
import { phoneLoader } from "../../values/phones.js";
import { allCountries, homeCountry, isInternational } from "../textfield/countries.js";
import { CountryPicker } from "../textfield/CountryPicker.js";
import { Field } from "../textfield/Field.js";
import { formInput } from "./formInput.js";
import type { LocaleOption, TextInputProps } from "./props.js";
import { usePhoneState } from "./state/usePhoneState.js";

export interface PhoneInputProps extends TextInputProps, LocaleOption {
  /** The ISO code of the starting country, such as "ID". @default the locale's */
  country?: string;
}

/** A phone number, typed in national or international form and reported as E.164. */
export const PhoneInput = /* @__PURE__ */ formInput(function PhoneInput(
  props: PhoneInputProps,
): ReactNode {
  const locale = useLocale(props.locale);
  const phones = useLoaded(phoneLoader).module;
  const [picked, setPicked] = useState<string>();
  const home = picked ?? props.country?.toUpperCase() ?? homeCountry(locale);
  const { field, text, store, entryIn } = usePhoneState(props, phones, home);
  const hasCode = isInternational(text);
  const iso = (hasCode && phones?.countryOf(text, home)) || home;
  const countries = phones && allCountries(phones, locale);
  const selected = countries?.find((country) => country.iso === iso);

  function pick(country: { iso: string; id: string }): void {
    setPicked(country.iso);
    store.handle.focus();
    if (!text || country.iso === iso) return;
    const ownCode = new RegExp(`^\\D*(${selected?.id.slice(1) ?? ""})?\\)?\\s*`);
    store.choose(entryIn(hasCode ? text.replace(ownCode, "") : text, country.iso));
  }

  return (
    <Field
      type="tel"
      autoComplete="tel"
      {...field}
      onChange={(event) => {
        const typed = event.target.value;
        if (!iso || iso === home || isInternational(typed)) return field.onChange(event);
        // The country on screen stays when the dial code that chose it is typed over.
        setPicked(iso);
        store.edit(entryIn(typed, iso));
      }}
      wrapperProps={{ ...field.wrapperProps, "data-separator": true }}
      addOnStart={
        <>
          {props.addOnStart}
          <CountryPicker
            countries={countries}
            selected={selected}
            onPick={pick}
            showFlag
            hideCode={hasCode}
            disabled={props.disabled || props.isReadOnly}
          />
        </>
      }
    />
  );
});
