import { resolve } from "node:path";
import { expect, test } from "vitest";
import { budgets, measure } from "../../scripts/bundle-sizes.ts";

test.for(Object.entries(budgets))(
  "an app with only %s stays within its budget",
  async ([name, budget]) => {
    const size = await measure(name, resolve("dist/index.js"));
    console.info(`${name}: ${size.toFixed(1)} kB`);
    expect(size).toBeLessThanOrEqual(budget);
  },
);
