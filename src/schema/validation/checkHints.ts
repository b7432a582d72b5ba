import { isEqual } from "../../base/equality.js";
import { getOwn, isList, isPlainObject } from "../../base/objects.js";
import { nameToPath, pathToName, type Path } from "../../base/path.js";
import { plainText } from "../../values/text.js";
import { evaluate, mayLeaveScope, type Scope } from "../expressions/evaluate.js";
import { isEmpty } from "../expressions/functions.js";
import { isTrue } from "../expressions/operators.js";
import { coerced } from "../model/coerced.js";
import type { ValidateInFullOptions } from "../model/model.js";
import type { Node, ObjectNode, ScalarNode } from "../model/node.js";
import type { RuleError, TypeContext } from "../types/TypeDefinition.js";

export interface RuleErrorAtPath extends RuleError {
  path: Path;
}

/** What the hints make of a value, beyond what its schema's keywords do. */
export interface HintResults {
  errors: (RuleErrorAtPath | Promise<RuleErrorAtPath | undefined>)[];
  /** The names of fields that `visibleWhen` hides. Nothing in them is validated. */
  hidden: Set<string>;
  /** The fields that have a `message` hint, by name. */
  worded: Map<string, Node>;
}

/** What a `computed` expression's result is stored as. */
export function computedValue(source: string, scope: Scope | undefined, zone: string): unknown {
  const value = evaluate(source, scope, zone);
  return isEmpty(value) ? undefined : value;
}

export function checkHints(
  root: Node,
  whole: unknown,
  context: TypeContext,
  { chosen, passed }: ValidateInFullOptions,
): HintResults {
  const found: HintResults = { errors: [], hidden: new Set(), worded: new Map() };
  const { messages } = context;
  let outerReads = 0;
  /** An object that adds to this count must be visited on every run. */
  const countNotes = (): number =>
    found.errors.length + found.hidden.size + found.worded.size + outerReads;

  function holds(source: string, scope: Scope | undefined): boolean {
    if (mayLeaveScope(source)) outerReads++;
    return isTrue(evaluate(source, scope, context.timezone));
  }

  /** The node that describes this very value: its branch, with its conditions applied. */
  function narrow(node: Node, value: unknown, path: Path): Node {
    if (node.kind === "union") {
      const picks = chosen?.(path) ?? [];
      const branch =
        node.branches.find((one) => picks.includes(one)) ?? node.branches[node.match(value)];
      return branch ? narrow(branch.node, value, path) : node;
    }
    const isConditional = node.kind === "object" && isPlainObject(value);
    return isConditional && node.refine ? narrow(node.refine(value), value, path) : node;
  }

  function checkScalar(node: ScalarNode, value: unknown, path: Path): void {
    const { check } = node.definition;
    if (!check || (value === "" && node.emptyText)) return;
    for (const one of node.multiple && isList(value) ? value : [value]) {
      const error = one === null ? undefined : check(coerced(node, one), node, context);
      if (error instanceof Promise)
        found.errors.push(error.then((late) => late && { ...late, path }));
      else if (error) found.errors.push({ ...error, path });
    }
  }

  function checkRules(node: Node, scope: Scope | undefined, path: Path, base: Path): void {
    for (const { assert, message, field } of node.hints.rules ?? []) {
      if (holds(assert, scope)) continue;
      const at = field === undefined ? path : [...base, ...nameToPath(field)];
      found.errors.push({ rule: "rules", message: context.translate(message), path: at });
    }
  }

  function visitObject(node: ObjectNode, scope: Scope<unknown>, path: Path): void {
    const { value } = scope;
    for (const { key, node: child } of node.fields) {
      const own = getOwn(value, key);
      const { visibleWhen, requiredWhen, message } = child.hints;
      if (own === undefined && (visibleWhen ?? requiredWhen ?? message) === undefined) continue;
      visit(child, own, [...path, key], scope);
    }
    if (!node.isMap || !isPlainObject(value)) return;
    const declared = new Set(node.fields.map((field) => field.key));
    for (const key of Object.keys(value)) {
      const entry = declared.has(key) ? undefined : node.entry(key);
      if (entry) visit(entry, value[key], [...path, key], scope);
    }
  }

  function visit(declared: Node, value: unknown, path: Path, scope: Scope | undefined): void {
    const { visibleWhen, requiredWhen, computed, message } = declared.hints;
    if (visibleWhen !== undefined && !holds(visibleWhen, scope)) {
      found.hidden.add(pathToName(path));
      return;
    }
    if (message !== undefined) found.worded.set(pathToName(path), declared);
    // An empty object with required fields gets its errors on those.
    const hasOwnErrors =
      isPlainObject(value) &&
      declared.kind === "object" &&
      declared.fields.some(({ required }) => required);
    const isMissing = isEmpty(value) && !hasOwnErrors;
    if (requiredWhen !== undefined && isMissing && holds(requiredWhen, scope)) {
      found.errors.push({ rule: "required", message: messages.required, path });
    }
    if (computed !== undefined && value !== undefined) {
      if (mayLeaveScope(computed)) outerReads++;
      const expected = computedValue(computed, scope, context.timezone);
      if (!isEqual(value ?? undefined, expected)) {
        const text =
          expected === undefined ? messages.empty : messages.computed(plainText(expected));
        found.errors.push({ rule: "computed", message: text, path });
      }
    }
    if (value === undefined || value === null || passed?.has(declared, value)) return;

    const node = narrow(declared, value, path);
    const notes = countNotes();
    if (node.kind === "object" && isPlainObject(value)) {
      const inner = { value, parent: scope };
      visitObject(node, inner, path);
      checkRules(node, inner, path, path);
      if (countNotes() === notes) passed?.add(declared, value);
      return;
    }
    if (node.kind === "scalar") checkScalar(node, value, path);
    if (node.kind === "list" && isList(value)) {
      value.forEach((item, index) => {
        const child = node.prefix[index] ?? node.item;
        if (child) visit(child, item, [...path, index], scope);
      });
    }
    if (!node.hints.rules) {
      // The expressions of a list's items, like these rules, read the object around it.
      if (declared.kind === "scalar" && countNotes() === notes) passed?.add(declared, value);
      return;
    }
    const owner = path.findLastIndex((key) => typeof key === "string");
    checkRules(node, scope, path, path.slice(0, Math.max(0, owner)));
  }

  visit(root, whole, [], undefined);
  return found;
}
