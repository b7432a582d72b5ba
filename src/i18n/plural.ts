type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

const rules = new Map<string, Intl.PluralRules>();

/** Picks the form that a language uses for a count, and writes the count in place of `#`. */
export function plural(language: string, count: number, forms: Forms): string {
  const own = rules.get(language) ?? new Intl.PluralRules(language);
  rules.set(language, own);
  const form = forms[own.select(count)] ?? forms.other;
  return form.replace("#", count.toLocaleString(language));
}
