"use client";

import { useMemo, useState } from "react";
import { recompile } from "../schema/compile.js";
import type { CompileOptions, Model, SchemaSource } from "../schema/model.js";
import { SchemaError } from "../schema/SchemaError.js";

export type ModelResult =
  | { model: Model; error?: undefined }
  | { model?: undefined; error: SchemaError };

function createCompiler(): (source: SchemaSource, options: CompileOptions) => ModelResult {
  let last: Model | undefined;
  return (source, options) => {
    try {
      last = recompile(source, options, last);
      return { model: last };
    } catch (error) {
      if (error instanceof SchemaError) return { error };
      throw error;
    }
  };
}

/** Compiles a schema prop. `model.root` stays the same object while the content does. */
export function useModel(source: SchemaSource, { ui, refs }: CompileOptions = {}): ModelResult {
  const [compiler] = useState(createCompiler);
  return useMemo(() => compiler(source, { ui, refs }), [compiler, source, ui, refs]);
}
