import { isEqual, sameItems } from "../../../base/equality.js";
import { setOwn } from "../../../base/objects.js";
import { nameToPath } from "../../../base/path.js";
import { mayLeaveScope, readName } from "../../../schema/expressions/evaluate.js";
import { isEmpty } from "../../../schema/expressions/functions.js";
import { isTrue } from "../../../schema/expressions/operators.js";
import { parseExpression } from "../../../schema/expressions/parse.js";
import { clearedValue } from "../../../schema/model/clearedValue.js";
import { encodeValue } from "../payload/keys.js";
import type { FieldState } from "./FieldState.js";
import { followDefaultFrom } from "./followDefaultFrom.js";
import type { SyncContext } from "./SyncContext.js";

/** An expression's result, worked out again only when a value that it names has changed. */
function resultOf(
  source: string,
  { scope, conditions }: FieldState,
  context: SyncContext,
): unknown {
  const { names, run } = parseExpression(source);
  const inputs = names.map((name) => readName(name, scope));
  const last = conditions.cache?.get(source);
  if (last && sameItems(last.inputs, inputs)) return last.result;
  const result = run(inputs, context.timezone);
  (conditions.cache ??= new Map()).set(source, { inputs, result });
  return result;
}

// Each `update` function returns whether it changed anything.

function updateRefinedNode({
  position: { declared },
  synced: { content },
  conditions,
}: FieldState): boolean {
  if (declared.kind !== "object" || !declared.refine || conditions.isHidden) return false;
  if (content === undefined || content === conditions.refinedFor) return false;
  const before = conditions.refinedNode;
  conditions.refinedFor = content;
  conditions.refinedNode = declared.refine(content);
  return conditions.refinedNode !== before;
}

function updateComputed(field: FieldState, context: SyncContext): boolean {
  const { conditions } = field;
  const source = field.position.declared.hints.computed;
  const before = conditions.computed;
  if (source === undefined) {
    conditions.computed = undefined;
    return before !== undefined;
  }
  const result = resultOf(source, field, context);
  const value = isEmpty(result) ? undefined : result;
  if (before && isEqual(before.value, value)) return false;
  conditions.computed = { value };
  context.writes.push([field.name, encodeValue(value)]);
  return true;
}

/** When a field that the options depend on changes, the choice made among the old options is cleared. */
function updateParams(field: FieldState, context: SyncContext): boolean {
  const names = field.position.declared.hints.dependsOn;
  if (!names) return false;
  const params: Record<string, unknown> = {};
  for (const name of names) setOwn(params, name, readName(nameToPath(name), field.scope));
  const { conditions } = field;
  const { params: before, clearedChoice } = conditions;
  if (isEqual(before, params)) return false;
  conditions.params = params;
  if (before && !context.isLoading && !isEmpty(field.payload)) {
    conditions.clearedChoice = { params: before, value: field.payload };
    context.writes.push([field.name, clearedValue(field.node)]);
  } else if (clearedChoice && isEqual(clearedChoice.params, params)) {
    context.writes.push([field.name, encodeValue(clearedChoice.value)]);
  }
  return true;
}

function updateFlags(field: FieldState, context: SyncContext): boolean {
  const { conditions, interaction, origin } = field;
  const { visibleWhen, requiredWhen, readOnlyWhen } = field.position.declared.hints;
  const holds = (source: string | undefined): boolean =>
    source !== undefined && isTrue(resultOf(source, field, context));
  const { isHidden: wasHidden, isRequired: wasRequired, isReadOnly: wasReadOnly } = conditions;
  conditions.isHidden = visibleWhen !== undefined && !holds(visibleWhen);
  conditions.isRequired = holds(requiredWhen);
  conditions.isReadOnly = holds(readOnlyWhen);

  const isFirstShown =
    wasHidden && !conditions.isHidden && !interaction.wasVisibleOrEdited && !context.isLoading;
  if (isFirstShown && origin.loaded === undefined) origin.isNew = origin.needsDefault = true;
  return (
    conditions.isHidden !== wasHidden ||
    conditions.isRequired !== wasRequired ||
    conditions.isReadOnly !== wasReadOnly
  );
}

/** The outermost object that a field's conditions may read. Unless that is affected, they hold as before. */
function outermostRead(field: FieldState): FieldState {
  const { visibleWhen, requiredWhen, readOnlyWhen, computed, defaultFrom, dependsOn } =
    field.position.declared.hints;
  const sources = [visibleWhen, requiredWhen, readOnlyWhen, computed, defaultFrom];
  const objects = field.lineage.slice(1).filter(({ node }) => node.kind === "object");
  const leaves = [...sources, ...(dependsOn ?? [])].some((one) => one && mayLeaveScope(one));
  return (leaves ? objects.at(-1) : objects[0]) ?? field;
}

/** What the conditions changed, and so what the next sync must look at. */
interface ConditionChanges {
  /** Which fields there are, or how they are shown. */
  isReshaped: boolean;
  recomputed: FieldState[];
}

/** Applies conditions and expressions to what a sync gave. */
export function applyConditions(
  fields: readonly FieldState[],
  context: SyncContext,
): ConditionChanges {
  const changes: ConditionChanges = { isReshaped: false, recomputed: [] };
  for (const field of fields) {
    if (context.only?.has((field.conditions.outermostRead ??= outermostRead(field))) === false)
      continue;
    if (field.role !== "branch") {
      if (updateFlags(field, context)) changes.isReshaped = true;
      if (updateParams(field, context)) changes.isReshaped = true;
      if (updateComputed(field, context)) changes.recomputed.push(field);
      if (followDefaultFrom(field, context)) {
        changes.recomputed.push(field);
        changes.isReshaped ||= !field.isLeaf;
      }
    }
    if (updateRefinedNode(field)) changes.isReshaped = true;
  }
  return changes;
}
