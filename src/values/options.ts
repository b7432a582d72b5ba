/** One choice of a select, a combobox, radios or checkboxes. */
export interface Option {
  /** The text on screen. */
  label: string;
  /** Any value: `0`, `false`, `null`, `""`, a Date or an object. */
  value: unknown;
  /** Tells apart options whose values are equal. */
  id?: string | number;
  /** Draws it as a badge of this colour. */
  tone?: "neutral" | "accent" | "success" | "warning" | "danger";
  /** More about the option, which a `defaultFrom` expression can read once it is chosen. */
  record?: Record<string, unknown>;
}

/** Options under a heading. */
export interface OptionGroup {
  /** The heading. */
  optgroup: string;
  /** The options under it. */
  options: readonly Option[];
}

export type Options = readonly (Option | OptionGroup)[];

interface OptionRequest {
  /** The values of the fields that this one depends on, by name. */
  params: Record<string, unknown>;
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal;
}

/** Options that come from elsewhere, a page at a time. */
export interface OptionSource {
  /** `page` starts at 1. */
  load: (
    request: OptionRequest & { search: string; page: number },
  ) => Promise<{ options: readonly Option[]; hasMore?: boolean }>;
  /** Finds the labels of saved values, which may be on no page loaded so far. */
  lookup?: (request: OptionRequest & { values: readonly unknown[] }) => Promise<readonly Option[]>;
  /** Puts a button beside a form's input. `run` resolves to the new option, which is chosen, or to nothing. */
  create?: { label: string; run: () => Promise<Option | undefined> };
}

export function flattenOptions(options: Options): Option[] {
  return options.flatMap((entry) => ("optgroup" in entry ? entry.options : entry));
}
