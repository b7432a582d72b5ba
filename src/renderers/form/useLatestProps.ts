"use client";

import { useMemo } from "react";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import type { OptionSource } from "../../values/options.js";
import type { FormOptions } from "./options.js";

type Props = Pick<FormOptions<unknown>, "optionSources" | "upload">;

/**
 * Stand-ins of fixed identity that call the latest `optionSources` and `upload`. Apps write those
 * inline, and each render of the app would otherwise render every field.
 */
export function useLatestProps({ optionSources = {}, upload }: Props): Props {
  const latest = useStableCallback(() => ({ optionSources, upload }));
  const sources = useStableValue(
    Object.entries(optionSources).map(([name, { lookup }]) => ({
      name,
      canLookUp: Boolean(lookup),
    })),
  );
  const canUpload = upload !== undefined;
  return useMemo(() => {
    const standIns = sources.map(({ name, canLookUp }): [string, OptionSource] => {
      const source = (): OptionSource | undefined => latest().optionSources[name];
      return [
        name,
        {
          load: async (request) => (await source()?.load(request)) ?? { options: [] },
          lookup: canLookUp
            ? async (request) => (await source()?.lookup?.(request)) ?? []
            : undefined,
        },
      ];
    });
    return {
      optionSources: Object.fromEntries(standIns),
      upload: canUpload ? async (...given) => latest().upload?.(...given) : undefined,
    };
  }, [sources, canUpload, latest]);
}
