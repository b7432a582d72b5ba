import type { ScalarNode } from "../../../schema/model/node.js";
import { decimalsOf } from "./currencySigns.js";
import {
  bareNumber,
  decimalIn,
  decimals,
  numberReadings,
  type Decimal,
} from "./numberSpellings.js";
import { evidenceOf, onlyOne } from "./readings.js";

/** What the rest of a file says of its decimal mark. */
export interface FileEvidence {
  /** The mark that its numbers prove. */
  proven: Decimal | undefined;
  /** The mark that its delimiter suggests. */
  usual: Decimal | undefined;
  isOneColumn: boolean;
}

const otherMark = (mark: Decimal): Decimal => (mark === "." ? "," : ".");

/** What one column's numbers say of their decimal mark. "1.200" alone allows both. */
export class DecimalEvidence {
  /** The marks of the cells that can be read only one way. */
  readonly proven = new Set<Decimal>();
  /** The marks in the cells that can be read both ways. */
  readonly #unclear = new Set<Decimal>();
  readonly #node: ScalarNode;
  readonly #locale: string;
  #hasTrailingZero = false;
  #largestWhole = 0;

  constructor(node: ScalarNode, locale: string) {
    this.#node = node;
    this.#locale = locale;
  }

  get hasMarks(): boolean {
    return this.proven.size + this.#unclear.size > 0;
  }

  see(cell: string): void {
    const { hints, whole } = this.#node;
    const bare = bareNumber(cell, hints.currency, this.#locale);
    if (!/[.,]/.test(bare)) {
      const size = Math.abs(Number(bare));
      if (size > this.#largestWhole) this.#largestWhole = size;
      return;
    }
    const readings = numberReadings(bare);
    // In a column of whole numbers, "1,250" can't have decimals.
    const fits = (value: number | undefined): true | undefined =>
      (value !== undefined && (!whole || Number.isInteger(value))) || undefined;
    const allowed = { ".": fits(readings["."]), ",": fits(readings[","]) };
    const decimal = evidenceOf(allowed, decimals);
    if (decimal) this.proven.add(decimal);
    if (!allowed["."] || !allowed[","]) return;
    this.#unclear.add(bare.includes(".") ? "." : ",");
    this.#hasTrailingZero ||= bare.endsWith("0");
  }

  /** Undefined where the signs are too weak or disagree, so that the user is asked. */
  conclude(file: FileEvidence): Decimal | undefined {
    const own = onlyOne(this.proven);
    if (own) return own;
    const mark = onlyOne(this.#unclear);
    if (!mark) return file.proven ?? (this.#unclear.size === 0 ? file.usual : undefined);

    const asThousands = otherMark(mark);
    const { hints, whole } = this.#node;
    const places = hints.currency === undefined ? undefined : decimalsOf(hints.currency);
    if (places === 0 && this.proven.size === 0) return asThousands;
    // What writes 350 with no decimals would write 1.2, and not 1.200.
    const isPadded = this.#hasTrailingZero && this.proven.size === 0;
    if (isPadded && this.#largestWhole >= 100 && this.#largestWhole < 1000) {
      return file.proven === mark ? undefined : asThousands;
    }
    if (file.proven) return file.proven;

    const hasFewPlaces = whole || (places !== undefined && places < 3);
    const isGroupMark = decimalIn(this.#locale) === asThousands;
    if (isGroupMark && hasFewPlaces && this.proven.size === 0) return asThousands;
    const isDoubtful = isPadded && (hasFewPlaces || file.isOneColumn || this.#largestWhole > 0);
    return file.usual === mark && !isGroupMark && !isDoubtful ? mark : undefined;
  }
}
