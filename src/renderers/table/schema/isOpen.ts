import { getOwn } from "../../../base/objects.js";
import { evaluate, type Scope } from "../../../schema/expressions/evaluate.js";
import { isTrue } from "../../../schema/expressions/operators.js";
import type { TableField } from "./fieldsToShow.js";

/** Whether a form would let the user change this value in this row. */
export function isOpen({ leaf }: TableField, row: unknown, zone: string): boolean {
  let scope: Scope = { value: row, parent: undefined };
  for (const { key, node } of leaf?.fields ?? []) {
    const { computed, readOnlyWhen, visibleWhen } = node.hints;
    if (node.readOnly || computed !== undefined) return false;
    if (readOnlyWhen !== undefined && isTrue(evaluate(readOnlyWhen, scope, zone))) return false;
    if (visibleWhen !== undefined && !isTrue(evaluate(visibleWhen, scope, zone))) return false;
    scope = { value: getOwn(scope.value, key), parent: scope };
  }
  return true;
}
