import type { DataRecord } from "../../../data/providers/provider.js";
import { toWords } from "../../../schema/model/nodes/words.js";
import type { Bound } from "../resources/bind.js";
import type { CustomAction } from "./CustomAction.js";

export function actionLabel(
  { label, name }: CustomAction,
  translate: (text: string) => string,
): string {
  return translate(label ?? toWords(name));
}

export function appliesTo(
  action: CustomAction,
  resource: Bound,
  record: DataRecord,
  user: DataRecord | undefined,
): boolean {
  return (
    resource.permits(action.requires ?? "edit", record) && (action.when?.(record, user) ?? true)
  );
}
