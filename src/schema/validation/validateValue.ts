import { sameItems } from "../../base/equality.js";
import { isList, isPlainObject } from "../../base/objects.js";
import type { ModelParts } from "../model/CompiledModel.js";
import { fieldAt } from "../model/fields.js";
import type { ValidateInFullOptions, ValidationResult } from "../model/model.js";
import type { Node } from "../model/node.js";
import { lazy } from "../model/nodes/Recipe.js";
import { maxValueDepth } from "../sources/limits.js";
import { typeContext } from "../types/context.js";
import { checkHints, type RuleErrorAtPath } from "./checkHints.js";
import { checkJson } from "./checkJson.js";
import { checkStandard } from "./checkStandard.js";
import { mergeErrors } from "./mergeErrors.js";

/** A library may take more forms of a date than the format that it names, such as one with no offset. */
function isOverruled(root: Node, { rule, path }: RuleErrorAtPath, own: RuleErrorAtPath[]): boolean {
  const node = rule === "format" ? fieldAt(root, path)?.node : undefined;
  if (node?.kind !== "scalar" || !node.definition.temporal || !node.format) return false;
  return !own.some((error) => sameItems(path, error.path));
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (!isList(value) && !isPlainObject(value)) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

/** Each engine has its own error for a full call stack. */
function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Range|Internal)Error$/.test(error.name);
}

async function check(
  { set, root, standard }: ModelParts,
  value: unknown,
  options: ValidateInFullOptions,
): Promise<ValidationResult> {
  const context = typeContext(options);
  const hintResults = checkHints(root, value, context, options);
  const fromShape = lazy(() => checkJson(set, root, value, context, options));
  const { errors, output } = standard
    ? await checkStandard(standard, value, context, { root, fromShape })
    : { errors: fromShape(), output: value };
  if (standard) {
    hintResults.errors = hintResults.errors.filter(
      (error) => error instanceof Promise || !isOverruled(root, error, errors),
    );
  }
  return { errors: await mergeErrors(errors, hintResults, context), output };
}

export async function validateValue(
  parts: ModelParts,
  value: unknown,
  options: ValidateInFullOptions,
): Promise<ValidationResult> {
  try {
    return await check(parts, value, options);
  } catch (error) {
    if (!isStackOverflow(error) || !isDeeperThan(maxValueDepth, value)) throw error;
    const message = typeContext(options).messages.tooDeep(maxValueDepth);
    return { errors: [{ name: "", path: [], rule: "tooDeep", message }], output: value };
  }
}
