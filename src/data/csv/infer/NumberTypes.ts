import type { ItemConfig } from "../../../schema/sources/config/format.js";
import { currencyBySign, signsOf } from "../cells/currencySigns.js";
import { decimals, numberReadings, splitAmount, type Decimal } from "../cells/numberSpellings.js";
import type { CsvContext } from "../options.js";

/** A leading zero or plus would be lost, and so would a digit past the fifteenth. */
const changedAsNumber = /^-?0\d|^\+\d{7}|^\+\d+\s|\d{16}(?<!\.\d+)|^\d+e\d+$/i;

/** The kind of number that a column holds, for as long as each of its cells is one. */
export class NumberTypes {
  readonly #context: CsvContext;
  readonly #signs = new Set<string>();
  /** The decimal marks that every cell so far allows. */
  readonly #marks = new Set(decimals);
  /** The marks that some cell has. */
  readonly #written = new Set<Decimal>();
  #hasFraction = false;
  /** How each value was spelled, while all of them could be versions. */
  #versions: Map<number, string> | undefined = new Map();
  #hasTwoSpellings = false;

  constructor(context: CsvContext) {
    this.#context = context;
  }

  /** False for a cell that is no number. `isExact` is for one that a workbook holds as a number. */
  see(text: string, isExact: boolean): boolean {
    const { sign, bare } = splitAmount(text);
    if (changedAsNumber.test(bare)) return false;
    if (sign) this.#signs.add(sign);
    const readings = numberReadings(bare);
    this.#seeVersion(text);
    if (isExact) {
      this.#hasFraction ||= !Number.isInteger(readings["."]);
      return true;
    }
    for (const mark of this.#marks) {
      const value = readings[mark];
      if (value === undefined) this.#marks.delete(mark);
      else if (bare.includes(mark) || !Number.isInteger(value)) this.#written.add(mark);
    }
    return this.#marks.size > 0;
  }

  #seeVersion(text: string): void {
    if (!this.#versions) return;
    if (!/^\d\d?\.\d\d?$/.test(text)) this.#versions = undefined;
    const earlier = this.#versions?.get(Number(text)) ?? text;
    this.#hasTwoSpellings ||= earlier !== text;
    this.#versions?.set(Number(text), text);
  }

  /** Undefined where numbers would lose something: a currency, or what parts 1.1 from 1.10. */
  conclude(): ItemConfig | undefined {
    if (this.#versions && this.#hasTwoSpellings) return undefined;
    if (this.#signs.size > 0) return this.#money();
    const { decimal } = this.#context.options;
    const marks = decimal ? [decimal] : [...this.#marks];
    const hasDecimals = this.#hasFraction || marks.some((mark) => this.#written.has(mark));
    return { type: hasDecimals ? "number" : "integer" };
  }

  #money(): ItemConfig | undefined {
    const { locale } = this.#context;
    const signs = [...this.#signs];
    const named = signs.flatMap((sign) => currencyBySign.get(sign) ?? []);
    // The yuan has the yen's sign.
    const candidates = locale.startsWith("zh") ? ["CNY", ...named] : named;
    const currency = candidates.find((code) =>
      signs.every((sign) => signsOf(code, locale).includes(sign)),
    );
    return currency === undefined ? undefined : { type: "money", currency };
  }
}
