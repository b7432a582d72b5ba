"use client";

import { useEffect, useState } from "react";
import { getOwn } from "../../../base/objects.js";
import { nameToPath, valueAt } from "../../../base/path.js";
import type { OptionLook } from "../../../fields/options/drawOption.js";
import { findOption } from "../../../schema/types/choices.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import { sourceName, type Params } from "./RemoteLabels.js";

/** The values of the siblings that a field's options depend on. */
export function paramsOf({ leaf }: TableField, row: unknown): Params {
  const holder = valueAt(row, leaf?.path.slice(0, -1) ?? []);
  const names = leaf?.node.hints.dependsOn ?? [];
  return Object.fromEntries(
    names.map((name) => [name, getOwn(holder, name) ?? valueAt(holder, nameToPath(name))]),
  );
}

/** Each value's label and tone. One from an option source shows as the value until it has arrived. */
export function useValueLabels(
  field: TableField,
  values: readonly unknown[],
  row?: unknown,
): OptionLook[] {
  const { optionSources, labels } = useScope();
  const name = field.scalar && sourceName(field.scalar);
  const source = name === undefined ? undefined : optionSources?.[name];
  const request = useStableValue({
    name,
    values,
    params: paramsOf(field, row),
    isReady: Boolean(source),
  });
  const [answer, setAnswer] = useState<{ request: unknown; found: (OptionLook | undefined)[] }>();

  const lookUp = useStableCallback(async (asked: typeof request) => {
    if (!source || name === undefined) return [];
    return Promise.all(asked.values.map((value) => labels.find(source, name, asked.params, value)));
  });
  useEffect(() => {
    let isCurrent = request.isReady;
    void lookUp(request).then((found) => isCurrent && setAnswer({ request, found }));
    return () => {
      isCurrent = false;
    };
  }, [request, lookUp]);

  const found = answer?.request === request ? answer.found : [];
  return values.map(
    (value, index) =>
      found[index] ?? {
        label: field.format(value),
        tone: field.scalar && findOption(field.scalar, value)?.tone,
      },
  );
}
