import { getOwn, isList, isPlainObject } from "../../../base/objects.js";
import { evaluate, type Scope } from "../../../schema/expressions/evaluate.js";
import { isTrue } from "../../../schema/expressions/operators.js";
import { childOf, narrow } from "../../../schema/model/children.js";
import type { Node } from "../../../schema/model/node.js";
import { isFlag, isHiddenField } from "../../../schema/types/traits.js";

/** A new record with `false` for each box that was left unticked, which a server might fill with true. */
export function withUntickedBoxes(
  declared: Node | undefined,
  value: unknown,
  zone: string,
  parent?: Scope,
): unknown {
  const branch = narrow(declared, value);
  const node =
    branch?.kind === "object" && branch.refine ? narrow(branch.refine(value), value) : branch;
  if (node?.kind === "list" && isList(value)) {
    return value.map((item, index) => withUntickedBoxes(childOf(node, index), item, zone, parent));
  }
  if (node?.kind !== "object" || !isPlainObject(value)) return value;
  const scope = { value, parent };
  const entries = node.fields.flatMap(({ key, node: child }) => {
    const held = getOwn(value, key);
    if (held !== undefined) return [[key, withUntickedBoxes(child, held, zone, scope)]];
    const { visibleWhen } = child.hints;
    const isShown =
      !isHiddenField(child) &&
      (visibleWhen === undefined || isTrue(evaluate(visibleWhen, scope, zone)));
    // Any value of a key that others depend on, false too, would make those required.
    return isFlag(child) && isShown && !child.readOnly && !node.isTrigger(key)
      ? [[key, false]]
      : [];
  });
  return { ...value, ...Object.fromEntries(entries) };
}
