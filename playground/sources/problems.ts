import { SchemaError, type Diagnostic } from "formtable/schema";
import { messageOf, type Path } from "./values.js";

export interface Range {
  from: number;
  to: number;
}

export interface Problem extends Range {
  severity: "error" | "warning" | "info";
  message: string;
}

/** Finds the text behind a path or, failing that, behind as much of the path as exists. */
export type Locate = (path: Path, message: string) => Range;

export function lineAt(text: string, offset: number): Range {
  const from = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  return { from, to: end === -1 ? text.length : end };
}

/** Reads a diagnostic's path, such as `fields[2].type` or `properties["a.b"]`. */
function readPath(name: string): Path {
  const steps = name.matchAll(/\[(\d+|"(?:[^"\\]|\\.)*")\]|[^.[\]]+/g);
  return Array.from(steps, ([plain, bracketed]): string | number =>
    bracketed === undefined ? plain : JSON.parse(bracketed),
  );
}

export function placeDiagnostics(
  diagnostics: readonly Diagnostic[],
  severity: Problem["severity"],
  locate: Locate,
): Problem[] {
  return diagnostics.map(({ path, message }) => ({
    ...locate(readPath(path), message),
    severity,
    message,
  }));
}

export function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof SchemaError) return thrown.diagnostics;
  return [{ path: "", message: messageOf(thrown) }];
}
