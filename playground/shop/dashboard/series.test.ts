// @vitest-environment node
import { expect, test } from "vitest";
import { bestSellers, revenueByMonth } from "./series.js";

const month = (key: string | null, total: number) => ({ keys: [key], count: 1, totals: { total } });

test("months are in order, and one with no sale is a gap", () => {
  const groups = [month("2026-02", 5), month(null, 9), month("2025-12", 7)];
  expect(revenueByMonth(groups, "en-US")).toEqual([
    { key: "2025-12", label: "Dec 2025", value: 7 },
    { key: "2026-01", label: "Jan 2026", value: 0 },
    { key: "2026-02", label: "Feb 2026", value: 5 },
  ]);
  expect(revenueByMonth([], "en-US")).toEqual([]);
});

test("only the last two years are drawn", () => {
  const points = revenueByMonth([month("1990-01", 1), month("2026-02", 5)], "en-US");
  expect([points.length, points[0]?.key]).toEqual([24, "2024-03"]);
});

test("best sellers add up their lines, and leave out what is unsold or unknown", () => {
  const line = (productId: string | number, amount: number) => ({ productId, amount });
  const orders = [{ lines: [line(1, 5), line(2, 6)] }, { lines: [line("1", 4), line(9, 99)] }];
  const products = ["Tea", "Cups", "Jug"].map((name, index) => ({ id: index + 1, name }));
  expect(bestSellers(orders, products)).toEqual([
    { key: "1", label: "Tea", value: 9 },
    { key: "2", label: "Cups", value: 6 },
  ]);
});
