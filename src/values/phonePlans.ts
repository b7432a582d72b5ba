import {
  AsYouType,
  getCountries,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type PhoneNumber,
} from "libphonenumber-js/min";
import metadata from "libphonenumber-js/min/metadata";
import type { Phones } from "./phones.js";
import { toLatinDigits } from "./text.js";

/** Numbers copied from an address book carry direction marks, odd spaces and "tel:". */
function tidy(text: string): string {
  return toLatinDigits(text.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^tel:/i, "")
    .replace(/^\(\+/, "+(");
}

function read(text: string, country = ""): PhoneNumber | undefined {
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  const phone = parsePhoneNumberFromString(tidy(text), { defaultCountry, extract: false });
  // E.164 has no place for an extension, and to drop one would lose part of what was typed.
  return phone?.isValid() && !phone.ext ? phone : undefined;
}

export const phones: Phones = {
  parse: (text, country) => read(text, country?.toUpperCase())?.number,
  isValid: (e164) => read(e164)?.number === e164,
  format(e164) {
    const phone = read(e164);
    return phone?.number === e164 ? phone.formatInternational() : e164;
  },
  countryOf(text, preferred) {
    const typed = new AsYouType();
    typed.input(tidy(text));
    const sharing = metadata.country_calling_codes[typed.getCallingCode() ?? ""] ?? [];
    const exact = read(text)?.country;
    return exact ?? sharing.find((country) => country === preferred) ?? sharing[0];
  },
  dialCode: (country) =>
    isSupportedCountry(country) ? `+${getCountryCallingCode(country)}` : undefined,
  countries: getCountries(),
};
