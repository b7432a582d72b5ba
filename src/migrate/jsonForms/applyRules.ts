import { startsWith } from "../../base/path.js";
import type { Conversion } from "../Conversion.js";
import type { DataPath } from "../fields.js";
import { holderOf, type Placement } from "./Placement.js";
import type { Rule } from "./readRule.js";
import { allOf, anyOf } from "./terms.js";

/** Shows a value when all the rules of any one of its controls hold. */
export function showWhen(conversion: Conversion, path: DataPath, cases: (readonly Rule[])[]): void {
  const last = cases.flat().at(-1);
  if (!last) return;
  if (cases.some((rules) => rules.length === 0)) {
    for (const { at } of cases.flat()) {
      conversion.note(at, "Another control always shows the same field, so this can't hide it.");
    }
    return;
  }
  const holder = holderOf({ path });
  const terms = cases.map((rules) => allOf(rules.map((rule) => rule.termFor(holder))));
  conversion.set(path, { visibleWhen: anyOf(terms).text }, last.at);
}

/** The rules that hide every control in an object, and so must hide its frame and title too. */
export function sharedRules(path: DataPath, placements: readonly Placement[]): Rule[] {
  return (placements[0]?.showRules ?? []).filter(
    (rule) =>
      placements.every(({ showRules }) => showRules.includes(rule)) &&
      !rule.reads.some((read) => startsWith(read, path)),
  );
}

export function applyLock(conversion: Conversion, placement: Placement): void {
  const { lock, path } = placement;
  if (!lock) return;
  if ("value" in lock) conversion.set(path, { readOnly: lock.value }, lock.at);
  else conversion.set(path, { readOnlyWhen: lock.termFor(holderOf(placement)).text }, lock.at);
}
