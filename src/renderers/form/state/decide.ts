import { isEqual, sameItems } from "../../../base/equality.js";
import { setOwn } from "../../../base/objects.js";
import { nameToPath } from "../../../base/path.js";
import { readName } from "../../../schema/expressions/evaluate.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { isTrue } from "../../../schema/expressions/operators.js";
import { parseExpression } from "../../../schema/expressions/parse.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { encodeValue } from "./keys.js";
import type { Pass } from "./Pass.js";
import type { Slot } from "./Slot.js";

/** An expression's result, worked out again only when a value that it names has changed. */
function resultOf(source: string, slot: Slot, pass: Pass): unknown {
  const { names, run } = parseExpression(source);
  const { scope } = slot;
  const inputs = names.map((name) => readName(name, scope));
  const last = (slot.memo ??= new Map<string, { inputs: unknown[]; result: unknown }>()).get(
    source,
  );
  if (last && sameItems(last.inputs, inputs)) return last.result;
  const result = run(inputs, pass.timezone);
  slot.memo.set(source, { inputs, result });
  return result;
}

function decideShape(slot: Slot): boolean {
  const { declared, content, shape } = slot;
  if (declared.kind !== "object" || !declared.refine || slot.isHidden) return false;
  if (content === undefined || content === slot.shapedFor) return false;
  slot.shapedFor = content;
  slot.shape = declared.refine(content);
  return slot.shape !== shape;
}

function decideComputed(slot: Slot, source: string | undefined, pass: Pass): boolean {
  const before = slot.computed;
  if (source === undefined) {
    slot.computed = undefined;
    return before !== undefined;
  }
  const result = resultOf(source, slot, pass);
  const value = isEmpty(result) ? undefined : result;
  if (before && isEqual(before.value, value)) return false;
  slot.computed = { value };
  pass.writes.push([slot.name, encodeValue(value)]);
  return true;
}

/** A choice that was made among options for other values no longer stands. */
function decideParams(slot: Slot, names: readonly string[] | undefined, pass: Pass): boolean {
  if (!names) return false;
  const params: Record<string, unknown> = {};
  for (const name of names) setOwn(params, name, readName(nameToPath(name), slot.scope));
  const before = slot.params;
  if (isEqual(before, params)) return false;
  slot.params = params;
  const isOutdated = before && !pass.isLoading && !isEmpty(slot.payload);
  const { outdated } = slot;
  if (isOutdated) {
    slot.outdated = { params: before, value: slot.payload };
    pass.writes.push([slot.name, clearedValue(slot.node)]);
  } else if (outdated && isEqual(outdated.params, params)) {
    pass.writes.push([slot.name, encodeValue(outdated.value)]);
  }
  return true;
}

/** What the schema's logic has changed, and so what another pass must look at. */
interface Decision {
  /** Which fields there are, or how they are shown. */
  isReshaped: boolean;
  recomputed: Slot[];
}

function decideHints(slot: Slot, pass: Pass, decision: Decision): void {
  const { visibleWhen, requiredWhen, readOnlyWhen, computed, dependsOn } = slot.declared.hints;
  const holds = (source: string | undefined): boolean =>
    source !== undefined && isTrue(resultOf(source, slot, pass));
  const { isHidden: wasHidden, isRequiredNow: wasRequired, isReadOnlyNow: wasReadOnly } = slot;

  slot.isHidden = visibleWhen !== undefined && !holds(visibleWhen);
  slot.isRequiredNow = holds(requiredWhen);
  slot.isReadOnlyNow = holds(readOnlyWhen);
  // Text that couldn't be read goes with its input.
  if (slot.isHidden) slot.problem = undefined;
  const isRevealed = wasHidden && !slot.isHidden && !slot.isInPlay && !pass.isLoading;
  if (isRevealed && slot.loaded === undefined) slot.isFresh = slot.wantsSeed = true;

  const isReshaped = [
    slot.isHidden !== wasHidden,
    slot.isRequiredNow !== wasRequired,
    slot.isReadOnlyNow !== wasReadOnly,
    decideParams(slot, dependsOn, pass),
  ].includes(true);
  if (isReshaped) decision.isReshaped = true;
  if (decideComputed(slot, computed, pass)) decision.recomputed.push(slot);
}

/** Applies conditions and expressions to what a pass gave. */
export function decide(slots: readonly Slot[], pass: Pass): Decision {
  const decision: Decision = { isReshaped: false, recomputed: [] };
  for (const slot of slots) {
    if (slot.role !== "branch") decideHints(slot, pass, decision);
    if (decideShape(slot)) decision.isReshaped = true;
  }
  return decision;
}
