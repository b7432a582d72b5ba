import {
  AsYouType,
  getCountries,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type PhoneNumber,
} from "libphonenumber-js/min";
import { toLatinDigits } from "./text.js";
import metadata from "libphonenumber-js/min/metadata";

export interface Phones {
  /** The E.164 form of a valid number. National form needs an ISO `country`. */
  parse(text: string, country?: string): string | undefined;
  /** True for a number with an extension, which `parse` refuses. */
  hasExtension(text: string, country?: string): boolean;
  /** True for a valid number that is written in E.164 and nothing else. */
  isValid(e164: string): boolean;
  /** International form, with spaces. Anything but valid E.164 comes back as it is. */
  format(e164: string): string;
  /** The ISO country of an international number, even a partial one. `preferred` wins a tie. */
  countryOf(text: string, preferred?: string): string | undefined;
  /** Such as "+62"; undefined for an unknown country. */
  dialCode(country: string): string | undefined;
  /** Every ISO country that has a dial code. */
  countries: readonly string[];
}

/** Numbers copied from an address book carry direction marks, odd spaces and "tel:". */
function tidy(text: string): string {
  return toLatinDigits(text.normalize("NFKC"))
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^tel:/i, "")
    .replace(/^\(\+/, "+(");
}

function readAny(text: string, country = ""): PhoneNumber | undefined {
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  return parsePhoneNumberFromString(tidy(text), { defaultCountry, extract: false });
}

function read(text: string, country?: string): PhoneNumber | undefined {
  const phone = readAny(text, country);
  // E.164 has no place for an extension, and to drop one would lose part of what was typed.
  return phone?.isValid() && !phone.ext ? phone : undefined;
}

export const phones: Phones = {
  parse: (text, country) => read(text, country?.toUpperCase())?.number,
  hasExtension: (text, country) => Boolean(readAny(text, country?.toUpperCase())?.ext),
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
