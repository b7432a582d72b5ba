import { isEqual } from "../../../base/equality.js";
import { valueAt, type Path } from "../../../base/path.js";
import { climb, readName, type Scope } from "../../../schema/expressions/evaluate.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { parseExpression } from "../../../schema/expressions/parse.js";
import { encodeValue } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import type { SyncContext } from "./SyncContext.js";
import { findField } from "./walk.js";

function objectsAround({ parent }: FieldState): Scope<FieldState> | undefined {
  if (!parent) return undefined;
  return parent.node.kind === "object"
    ? { value: parent, parent: objectsAround(parent) }
    : objectsAround(parent);
}

/** Reads `product.price` from the record of the option that `product` has chosen. */
function readFromOption(name: Path, field: FieldState, context: SyncContext): unknown {
  const [scope, keys] = climb(name, objectsAround(field));
  if (!scope) return undefined;
  const [{ inner: choice }, rest] = findField(scope.value, keys);
  if (choice.node.kind !== "scalar" || rest.length === 0) return undefined;
  return valueAt(context.optionRecord(choice.node, choice.payload), rest);
}

/**
 * Gives a field the result of its `defaultFrom`, until the user edits it. A value that is not the
 * last result is someone's own choice, and stays. Returns whether it wrote one.
 */
export function followDefaultFrom(field: FieldState, context: SyncContext): boolean {
  const { conditions, origin } = field;
  const source = field.position.declared.hints.defaultFrom;
  if (source === undefined || field.interaction.isEdited || conditions.isHidden) return false;
  const { names, run } = parseExpression(source);
  const inputs = names.map(
    (name) => readName(name, field.scope) ?? readFromOption(name, field, context),
  );
  const result = run(inputs, context.timezone);
  const value = isEmpty(result) ? undefined : result;
  const before = conditions.suggested;
  if (before && isEqual(before.value, value)) return false;
  conditions.suggested = { value };

  const { payload } = field;
  const isFollowing =
    !field.synced.hasUserValue || isEmpty(payload) || isEqual(payload, before?.value);
  // Opening a record changes nothing in it.
  const mayWrite = origin.isNew
    ? before !== undefined || value !== undefined
    : before !== undefined && !context.isLoading;
  if (!isFollowing || !mayWrite || isEqual(payload, value)) return false;
  origin.appliedDefault = origin.isNew ? value : undefined;
  context.writes.push([field.name, encodeValue(value)]);
  return true;
}
