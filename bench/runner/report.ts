import type { Figures, Suite, Work } from "./suite.ts";

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

function workRow({ name, unit, reach, limit }: Work, results: readonly Figures[][]): string[] {
  const medians = results.map((samples) => median(samples.map((figures) => figures[name] ?? NaN)));
  const cells = medians.map((value) => `${value.toFixed(unit === "MB" ? 1 : 0)} ${unit}`.trim());
  const [first = NaN, ...others] = medians;
  if (limit !== undefined) {
    return [name, ...cells, "", `${limit} ${unit}${first <= limit ? "" : ", missed"}`];
  }
  if (reach === undefined || others.length === 0) return [name, ...cells, "", ""];
  const ratio = first / Math.min(...others);
  return [name, ...cells, ratio.toFixed(2), ratio <= reach ? `${reach}` : `${reach}, missed`];
}

/** A Markdown table of medians. `results` holds each contestant's samples. */
export function report(suite: Suite, results: readonly Figures[][]): string {
  const header = ["Work", ...suite.contestants.map(({ name }) => name), "Ratio", "At most"];
  const body = suite.works.map((work) => workRow(work, results));
  const widths = header.map((_, at) =>
    Math.max(...[header, ...body].map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return [`### ${suite.title}`, "", ...[header, rule, ...body].map(line)].join("\n");
}
