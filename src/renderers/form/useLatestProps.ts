"use client";

import { useMemo } from "react";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import type { Option, OptionSource } from "../../values/options.js";
import type { FormOptions } from "./options.js";

type Props = Pick<FormOptions<unknown>, "optionSources" | "upload">;

/**
 * Stand-ins of fixed identity that call the latest `optionSources` and `upload`. Apps write those
 * inline, and each render of the app would otherwise render every field.
 */
export function useLatestProps(
  { optionSources = {}, upload }: Props,
  onOptions: (source: string, options: readonly Option[]) => void,
): Props {
  const report = useStableCallback(onOptions);
  const latest = useStableCallback(() => ({ optionSources, upload }));
  const sources = useStableValue(
    Object.entries(optionSources).map(([name, { lookup, create }]) => ({
      name,
      canLookUp: Boolean(lookup),
      createLabel: create?.label,
    })),
  );
  const canUpload = upload !== undefined;
  return useMemo(() => {
    const standIns = sources.map(({ name, canLookUp, createLabel }): [string, OptionSource] => {
      const source = (): OptionSource | undefined => latest().optionSources[name];
      const lookup: OptionSource["lookup"] = async (request) => {
        const options = (await source()?.lookup?.(request)) ?? [];
        report(name, options);
        return options;
      };
      async function run(): Promise<Option | undefined> {
        const option = await source()?.create?.run();
        if (option) report(name, [option]);
        return option;
      }
      return [
        name,
        {
          async load(request) {
            const page = (await source()?.load(request)) ?? { options: [] };
            report(name, page.options);
            return page;
          },
          lookup: canLookUp ? lookup : undefined,
          create: createLabel === undefined ? undefined : { label: createLabel, run },
        },
      ];
    });
    return {
      optionSources: Object.fromEntries(standIns),
      upload: canUpload ? async (...given) => latest().upload?.(...given) : undefined,
    };
  }, [sources, canUpload, latest, report]);
}
