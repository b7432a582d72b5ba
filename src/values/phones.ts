export interface Phones {
  /** The E.164 form of a valid number. National form needs an ISO `country`. */
  parse(text: string, country?: string): string | undefined;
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

let loaded: Phones | undefined;

/** Loads the numbering plans, which are large, on first use. A failed load can be tried again. */
export async function loadPhones(): Promise<Phones> {
  loaded ??= (await import("./phonePlans.js")).phones;
  return loaded;
}

export function loadedPhones(): Phones | undefined {
  return loaded;
}
