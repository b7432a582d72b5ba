import { getOwn } from "../../base/objects.js";
import { evaluate, type Scope } from "../../schema/expressions/evaluate.js";
import { isTrue } from "../../schema/expressions/operators.js";
import type { Field } from "../../schema/model/node.js";

export type Access = "open" | "locked" | "hidden";

/** What a form would make of a field in this record. `fields` are those along its path. */
export function fieldAccess(fields: readonly Field[], record: unknown, zone: string): Access {
  let scope: Scope = { value: record, parent: undefined };
  let access: Access = "open";
  for (const { key, node } of fields) {
    const { computed, readOnlyWhen, visibleWhen } = node.hints;
    if (visibleWhen !== undefined && !isTrue(evaluate(visibleWhen, scope, zone))) return "hidden";
    const isLocked = readOnlyWhen !== undefined && isTrue(evaluate(readOnlyWhen, scope, zone));
    if (isLocked || node.readOnly || computed !== undefined) access = "locked";
    scope = { value: getOwn(scope.value, key), parent: scope };
  }
  return access;
}
