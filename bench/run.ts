import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { findChromium } from "../scripts/find-chromium.mjs";
import { takeSample } from "./runner/probe.ts";
import { report } from "./runner/report.ts";
import { serve } from "./runner/serve.ts";
import type { Figures, Suite } from "./runner/suite.ts";

const usage = `npm run bench -- [suite…] [--samples 7] [--only name] [--profile folder]

  suite      runs the suites whose file names contain it
  --samples  fresh pages for each contestant
  --only     runs the contestants whose names contain it
  --profile  writes a CPU profile of each piece of work, from an unminified build`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    samples: { type: "string", default: "7" },
    only: { type: "string", default: "" },
    profile: { type: "string" },
  },
});
const samples = Number(values.samples);
const known = readdirSync(new URL("suites", import.meta.url)).map((file) =>
  file.replace(/\.ts$/, ""),
);
const chosen = known.filter(
  (name) => positionals.length === 0 || positionals.some((word) => name.includes(word)),
);
if (chosen.length === 0 || !Number.isInteger(samples) || samples < 1) {
  console.error(`${usage}\n\nSuites: ${known.join(", ")}`);
  process.exit(1);
}

const suites = await Promise.all(
  chosen.map(async (name): Promise<Suite> => {
    const { suite }: { suite: Suite } = await import(`./suites/${name}.ts`);
    return {
      ...suite,
      contestants: suite.contestants.filter((one) => one.name.includes(values.only)),
    };
  }),
);
const pages = suites.flatMap(({ contestants }) => contestants.map(({ page }) => page));
if (pages.length === 0) throw new Error(`No contestant's name contains "${values.only}".`);

const site = await serve([...new Set(pages)], { minify: values.profile === undefined });
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}, median of ${samples}`,
  );
  for (const suite of suites.filter(({ contestants }) => contestants.length > 0)) {
    const results = suite.contestants.map((): Figures[] => []);
    // Contestants take turns, so that a slow minute on the machine falls on all of them alike.
    for (let round = 0; round < samples; round++) {
      for (const [index, contestant] of suite.contestants.entries()) {
        results[index]?.push(
          await takeSample(browser, site.url, suite, contestant, values.profile),
        );
      }
    }
    console.log(`\n${report(suite, results)}`);
  }
} finally {
  await browser.close();
  await site.close();
}
