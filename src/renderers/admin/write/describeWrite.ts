import type { ProviderError } from "../../../data/providers/errors.js";
import { labelAlong } from "../record/labelAlong.js";
import type { Bound } from "../resources/bind.js";
import type { Written } from "./saveOver.js";
import type { Path } from "../../../base/path.js";
import { fieldAt } from "../../../schema/model/fields.js";
import { describeFailure, explainFailure } from "../parts/describeFailure.js";

/** Names the fields that the server stored otherwise, if there are any. */
export function describeDifferences(
  { model, messages, translate }: Bound,
  { differing }: Written,
): string | undefined {
  const labels = differing.map((key) => labelAlong(model.root, [key], translate));
  return labels.length === 0 ? undefined : messages.storedOtherwise(labels.join(", "));
}

/** An error with the label of its field. */
export function describeProblem(resource: Bound, path: Path, message: string): string {
  if (path.length === 0) return message;
  const { messages, translate, model } = resource;
  const root = fieldAt(model.root, path) ? model.root : resource.editModel().full.root;
  return messages.fieldProblem(labelAlong(root, path, translate), message);
}

/** Why one record of many was not written. `doubt` is said if it may have been all the same. */
export function describeRecordError(resource: Bound, error: ProviderError, doubt: string): string {
  if (error.errors.length > 0) {
    return error.errors
      .map(({ path, message }) => describeProblem(resource, path, message))
      .join("\n");
  }
  if (!isInDoubt(error)) return explainFailure(error, resource.messages);
  return resource.messages.explanation(describeFailure(error, resource.messages).title, doubt);
}

/** Whether a write that failed so may have been carried out before its answer was lost. */
export function isInDoubt({ kind, status }: ProviderError): boolean {
  return kind === "offline" || kind === "timeout" || (kind === "server" && status !== 429);
}
