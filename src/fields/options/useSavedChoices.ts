"use client";

import { useEffect, useState } from "react";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import type { Option, OptionSource } from "../../values/options.js";
import { choicesOf, findChoice, type Choice } from "./choices.js";
import type { Params } from "./useOptionSearch.js";

interface SavedChoices {
  choices: Choice[];
  /** Keeps a picked option's label, so that it needn't be looked up. */
  remember: (option: Option) => void;
}

const none: Option[] = [];

async function findOptions(
  source: OptionSource,
  request: { params: Params; values: readonly unknown[]; signal: AbortSignal },
): Promise<readonly Option[]> {
  if (source.lookup) return source.lookup(request);
  const { params, signal } = request;
  return (await source.load({ params, signal, search: "", page: 1 })).options;
}

/** The labels of the current values, from a source's `lookup` or else from its first page. */
export function useSavedChoices(
  source: OptionSource | undefined,
  params: Params,
  values: readonly unknown[],
): SavedChoices {
  const [saved, setSaved] = useState({ params, options: none });
  const choices = choicesOf(saved.params === params ? saved.options : none);
  const missing = useStableValue(source ? values.filter((one) => !findChoice(choices, one)) : []);

  function add(options: readonly Option[]): void {
    setSaved((old) => ({
      params,
      options: [...options, ...(old.params === params ? old.options : none)],
    }));
  }

  const lookUp = useStableCallback((signal: AbortSignal): void => {
    if (!source) return;
    findOptions(source, { params, values: missing, signal }).then(
      (found) => signal.aborted || add(found),
      // A value whose label can't be found is shown as itself.
      () => undefined,
    );
  });

  useEffect(() => {
    if (missing.length === 0) return undefined;
    const controller = new AbortController();
    lookUp(controller.signal);
    return () => controller.abort();
  }, [missing, params, lookUp]);

  return { choices, remember: (option) => source && add([option]) };
}
