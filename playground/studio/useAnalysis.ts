import { useEffect, useRef, useState } from "react";
import { analyse } from "../sources/analyse.js";
import type { UiAnalysis } from "../sources/analyseUiSchema.js";
import type { Outcome } from "../sources/analysis.js";
import type { SchemaFormat } from "../sources/formats.js";
import type { Problem } from "../sources/problems.js";

export interface Findings {
  /** The text that the problems were found in. */
  text: string;
  problems: readonly Problem[];
  ui: UiAnalysis | undefined;
  isBroken: boolean;
  /** Of this text or, if it is broken, of the last one that wasn't. */
  outcome: Outcome | undefined;
}

/** Analyses the text once typing pauses. Undefined until the first answer for this `document`. */
export function useAnalysis(
  document: string,
  format: SchemaFormat,
  text: string,
  uiText: string | undefined,
): Findings | undefined {
  const [state, setState] = useState<Findings & { document: string }>();
  const answered = useRef<string>(undefined);

  useEffect(() => {
    let isWanted = true;
    async function run(): Promise<void> {
      const { problems, ui, outcome } = await analyse(format, text, uiText);
      if (!isWanted) return outcome?.release?.();
      answered.current = document;
      setState((last) => {
        const kept = last?.document === document ? last.outcome : undefined;
        return { document, text, problems, ui, isBroken: !outcome, outcome: outcome ?? kept };
      });
    }
    const pause = format === "zod" ? 350 : 150;
    const timer = setTimeout(run, answered.current === document ? pause : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [document, format, text, uiText]);

  const outcome = state?.outcome;
  useEffect(() => outcome?.release, [outcome]);

  return state?.document === document ? state : undefined;
}
