import type { ModelParts } from "../model/CompiledModel.js";
import type { ValidateInFullOptions, ValidationResult } from "../model/model.js";
import { lazy } from "../model/nodes/Recipe.js";
import { typeContext } from "../types/context.js";
import { checkHints } from "./checkHints.js";
import { checkJson } from "./checkJson.js";
import { checkStandard } from "./checkStandard.js";
import { mergeErrors } from "./mergeErrors.js";

export async function validateValue(
  { set, root, standard }: ModelParts,
  value: unknown,
  options: ValidateInFullOptions,
): Promise<ValidationResult> {
  const context = typeContext(options);
  const hintResults = checkHints(root, value, context, options.chosen);
  const fromShape = lazy(() => checkJson(set, root, value, context, options.chosen));
  const { errors, output } = standard
    ? await checkStandard(standard, value, context, { root, fromShape })
    : { errors: fromShape(), output: value };
  return { errors: await mergeErrors(errors, hintResults, context), output };
}
