import type { ModelParts } from "../CompiledModel.js";
import { formatChecks } from "../json/formatChecks.js";
import { matchesFormat } from "../json/formats.js";
import { kindContext } from "../kinds/context.js";
import type { ExamineOptions, Verdict } from "../model.js";
import { lazy } from "../nodes/Recipe.js";
import { checkStandard } from "../standard/checkStandard.js";
import { checkJson } from "./checkJson.js";
import { gather } from "./gather.js";
import { inspect } from "./inspect.js";

export async function examine(
  { set, root, standard }: ModelParts,
  value: unknown,
  options: ExamineOptions,
): Promise<Verdict> {
  formatChecks.provide({ matchesFormat });
  const context = kindContext(options);
  const inspection = inspect(root, value, context, options.chosen);
  const fromShape = lazy(() => checkJson(set, root, value, context, options.chosen));
  const { faults, output } = standard
    ? await checkStandard(standard, value, context, fromShape)
    : { faults: fromShape(), output: value };
  return { findings: await gather(faults, inspection, context), output };
}
