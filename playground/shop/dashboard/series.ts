import type { AggregateGroup } from "formtable/data";

/** One bar of a chart. */
export interface Point {
  key: string;
  label: string;
  value: number;
}

const mostMonths = 24;
const mostProducts = 6;

/** Each month from the first sale to the last, so that one with none shows as a gap. */
export function revenueByMonth(groups: readonly AggregateGroup[], locale: string): Point[] {
  const sums = new Map(
    groups.flatMap(({ keys: [month], totals }) =>
      typeof month === "string" ? [[month, totals.total ?? 0]] : [],
    ),
  );
  const months = [...sums.keys()].toSorted();
  const [first, last] = [months[0], months.at(-1)];
  if (first === undefined || last === undefined) return [];

  const name = new Intl.DateTimeFormat(locale, {
    month: "short",
    year: "numeric",
    timeZone: "UTC",
  });
  return Array.from({ length: mostMonths }, (_, index) => {
    const date = new Date(`${last}-01`);
    date.setUTCMonth(date.getUTCMonth() - (mostMonths - 1 - index));
    const key = date.toISOString().slice(0, 7);
    return { key, label: name.format(date), value: sums.get(key) ?? 0 };
  }).filter(({ key }) => key >= first);
}

interface Line {
  productId: string | number;
  amount?: number | null;
}

/** The products that brought in most, highest first. One that is not in `products` is left out. */
export function bestSellers(
  orders: readonly { lines: readonly Line[] }[],
  products: readonly { id: string | number; name: string }[],
): Point[] {
  const sums = new Map<string, number>();
  for (const { productId, amount } of orders.flatMap(({ lines }) => lines)) {
    const key = String(productId);
    sums.set(key, (sums.get(key) ?? 0) + (amount ?? 0));
  }
  return products
    .map(({ id, name }) => ({ key: String(id), label: name, value: sums.get(String(id)) ?? 0 }))
    .filter(({ value }) => value > 0)
    .toSorted((a, b) => b.value - a.value)
    .slice(0, mostProducts);
}
