import { isEqual } from "../../base/equality.js";
import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import type { Path } from "../../base/path.js";
import { withValue } from "../../base/withValue.js";
import type { Scope } from "../../schema/expressions/evaluate.js";
import { childOf, narrow } from "../../schema/model/children.js";
import { fieldsOf } from "../../schema/model/fields.js";
import type { Node } from "../../schema/model/node.js";
import { computedValue } from "../../schema/validation/checkHints.js";

interface Change {
  path: Path;
  value: unknown;
}

function staleFields(
  declared: Node | undefined,
  value: unknown,
  path: Path,
  parent: Scope | undefined,
  zone: string,
): Change[] {
  const node = narrow(declared, value);
  if (node?.kind === "list" && isList(value)) {
    return value.flatMap((item, index) =>
      staleFields(childOf(node, index), item, [...path, index], parent, zone),
    );
  }
  if (!node || !isPlainObject(value)) return [];
  const scope = { value, parent };
  return fieldsOf(node).flatMap(({ key, node: child }) => {
    const held = getOwn(value, key);
    const { computed } = child.hints;
    if (computed === undefined) {
      return child.kind === "scalar" ? [] : staleFields(child, held, [...path, key], scope, zone);
    }
    const result = computedValue(computed, scope, zone);
    if (isEqual(held ?? undefined, result)) return [];
    return { path: [...path, key], value: result ?? (child.nullable ? null : undefined) };
  });
}

/** A schema has no cycles, so this is only reached by a chain of as many fields. */
const mostRounds = 50;

/** A record with its computed fields brought up to date, but for those that `keeps` names. */
export function withComputed<Row extends object>(
  root: Node,
  row: Row,
  zone: string,
  keeps: (path: Path) => boolean = () => false,
): Row {
  let current = row;
  for (let round = 0; round < mostRounds; round++) {
    const stale = staleFields(root, current, [], undefined, zone).filter(
      ({ path }) => !keeps(path),
    );
    if (stale.length === 0) break;
    for (const { path, value } of stale) current = withValue(current, path, value);
  }
  return current;
}
