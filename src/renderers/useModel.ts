"use client";

import { useEffect, useMemo, useState } from "react";
import { buildModel } from "../schema/build.js";
import type { Checks } from "../schema/Checks.js";
import type { CompiledModel } from "../schema/CompiledModel.js";
import type { CompileOptions, Model, SchemaSource } from "../schema/model.js";
import { SchemaError } from "../schema/SchemaError.js";

export type ModelResult =
  | { model: Model; error?: undefined; isUnchecked?: boolean }
  | { model?: undefined; error: SchemaError; isUnchecked?: undefined };

function createCompiler(): (
  source: SchemaSource,
  options: CompileOptions,
  checks: Checks,
) => ModelResult {
  let last: CompiledModel | undefined;
  let checkedRoot: unknown;
  return (source, options, checks) => {
    try {
      // Built once more to be checked. If it passes, the nodes that are in use stay.
      if (checks.names && last?.parts.isUnchecked && checkedRoot !== last.root) {
        buildModel(source, options, checks);
        checkedRoot = last.root;
      }
      last = buildModel(source, options, checks, last);
      return { model: last, isUnchecked: last.parts.isUnchecked && !checks.names };
    } catch (error) {
      if (error instanceof SchemaError) return { error };
      throw error;
    }
  };
}

const noChecks: Checks = {};

/**
 * Compiles a schema prop. `model.root` stays the same object while the content does. Without
 * `checks`, a schema's expressions and names are checked once the code for that has loaded.
 */
export function useModel(
  source: SchemaSource,
  { ui, refs }: CompileOptions = {},
  given = noChecks,
): ModelResult {
  const [compiler] = useState(createCompiler);
  const [checks, setChecks] = useState(given);
  const result = useMemo(
    () => compiler(source, { ui, refs }, checks),
    [compiler, source, ui, refs, checks],
  );
  useEffect(() => {
    if (!result.isUnchecked) return;
    import("../schema/expressions/logicChecks.js").then(
      ({ logicChecks }) => setChecks(logicChecks),
      // What is on show doesn't depend on these checks.
      () => {},
    );
  }, [result.isUnchecked]);
  return result;
}
