"use client";

import { useMemo, useState } from "react";
import { logicChecks } from "../schema/expressions/logicChecks.js";
import { buildModel } from "../schema/model/build.js";
import type { CompileOptions, Model, SchemaSource } from "../schema/model/model.js";
import { SchemaError } from "../schema/SchemaError.js";
import { useFieldTypes } from "./types/useFieldTypes.js";

export type ModelResult =
  | { model: Model; error?: undefined }
  | { model?: undefined; error: SchemaError };

function createCompiler(): (source: SchemaSource, options: CompileOptions) => ModelResult {
  let last: Model | undefined;
  return (source, options) => {
    try {
      last = buildModel(source, options, logicChecks, last);
      return { model: last };
    } catch (error) {
      if (error instanceof SchemaError) return { error };
      throw error;
    }
  };
}

/** Compiles a schema prop. `model.root` stays the same object while the content does. */
export function useModel(source: SchemaSource, options: CompileOptions = {}): ModelResult {
  const { ui, refs } = options;
  const fieldTypes = useFieldTypes(options.fieldTypes);
  const [compiler] = useState(createCompiler);
  return useMemo(
    () => compiler(source, { ui, refs, fieldTypes }),
    [compiler, source, ui, refs, fieldTypes],
  );
}
