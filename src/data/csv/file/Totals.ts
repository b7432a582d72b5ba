import { fold } from "../../../values/text.js";
import { decimals, numberReadings, splitAmount } from "../cells/numberSpellings.js";
import { columnKind, kindOf } from "./cellKinds.js";
import type { FileRecord } from "./records.js";

const words = [
  "(?:grand |sub-? ?|sous-)?tota(?:l|ls|le|al|ux)",
  "(?:gesamt|zwischen)?summe|(?:ins)?gesamt|sum|suma|summa|somme|razem|celkem|jumlah|toplam",
  "итого|всего|合計|小計|総計|合计|总计|합계|(?:ال)?مجموع|(?:ال)?اجمالي",
].join("|");
const startsAsTotal = new RegExp(`^(?:${words})(?:$|[\\s:(])`);
const isTotalWord = new RegExp(`^(?:${words})\\s?:?$`);

/** The first cell that is filled, if it could be a total's label. */
function labelOf({ cells }: FileRecord): string {
  const first = cells.find((cell) => cell !== "") ?? "";
  return first.length > 40 ? "" : fold(first.trim());
}

export function hasTotalLabel(record: FileRecord): boolean {
  return startsAsTotal.test(labelOf(record));
}

/** The columns' sums so far, with each decimal mark, as the file's own is not known yet. */
class Sums {
  readonly #sums = { ".": new Array<number>(), ",": new Array<number>() };
  rows = 0;

  add(amounts: Amounts): void {
    this.rows++;
    for (const mark of decimals) {
      const sums = this.#sums[mark];
      amounts.forEach((amount, at) => (sums[at] = (sums[at] ?? 0) + (amount[mark] ?? 0)));
    }
  }

  /** For each of a row's numbers, whether it is its column's sum. */
  compare(amounts: Amounts): boolean[] {
    return amounts.flatMap((amount, at) => {
      const matches = decimals.flatMap((mark) => {
        const value = amount[mark];
        return value ? Math.abs(value - (this.#sums[mark][at] ?? 0)) < 0.0151 : [];
      });
      return matches.length === 0 ? [] : matches.includes(true);
    });
  }
}

type Amounts = ReturnType<typeof numberReadings>[];

function amountsOf({ cells, types }: FileRecord): Amounts {
  return cells.map((cell, at) => {
    if (cell === "" || cell.length > 40) return {};
    const readings = numberReadings(splitAmount(cell).bare);
    return types?.[at] === "number" ? { ".": readings["."], ",": readings["."] } : readings;
  });
}

/** Tells totals from rows. A firm may be called Total, so a label alone is not enough. */
export class Totals {
  /** The columns that have text or a date in each of the first rows. */
  readonly #described: number[];
  readonly #all = new Sums();
  #group = new Sums();

  constructor(head: readonly FileRecord[]) {
    const body = head.slice(0, -1).filter((record) => !hasTotalLabel(record));
    this.#described = [...(body[0]?.cells.keys() ?? [])].filter(
      (at) => body.every(({ cells }) => cells[at]) && columnKind(body, at) !== "number",
    );
  }

  /** A total often has no label, but then it has nothing but numbers. */
  mayBeBareTotal({ cells }: FileRecord): boolean {
    const isNumeric = (cell: string): boolean => ["number", "empty"].includes(kindOf(cell));
    return this.#described.length > 0 && cells.every(isNumeric);
  }

  /** Takes each row in turn, and says whether it is a total of those above it. */
  see(record: FileRecord, isLast: boolean): boolean {
    const amounts = amountsOf(record);
    if (this.#isTotal(record, amounts, isLast)) {
      this.#group = new Sums();
      return true;
    }
    this.#all.add(amounts);
    this.#group.add(amounts);
    return false;
  }

  #isTotal(record: FileRecord, amounts: Amounts, isLast: boolean): boolean {
    if (!hasTotalLabel(record)) {
      if (!isLast || this.#all.rows < 2 || !this.mayBeBareTotal(record)) return false;
      const matches = this.#all.compare(amounts);
      return matches.length > 0 && matches.every(Boolean);
    }
    const isOnlyLabel = isTotalWord.test(labelOf(record));
    const lacksText = this.#described.some((at) => !record.cells[at]);
    const hasLabelOnly = record.cells.filter((cell) => kindOf(cell) === "text").length === 1;
    const addsUp = [this.#all, this.#group].some(
      (sums) => sums.rows > (isOnlyLabel ? 0 : 1) && sums.compare(amounts).includes(true),
    );
    if (addsUp) return hasLabelOnly || lacksText;
    return isLast && isOnlyLabel && hasLabelOnly && lacksText;
  }
}
