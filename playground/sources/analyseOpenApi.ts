import { resourcesFromOpenApi } from "formtable/data";
import { compile, type JsonSchema } from "formtable/schema";
import type { Analysis } from "./analysis.js";
import { diagnosticsOf, placeDiagnostics, type Locate, type Problem } from "./problems.js";
import { isSame, valueAt, type Path } from "./values.js";

function* placesOf(value: unknown, key: unknown, at: Path = []): Generator<Path> {
  if (at.at(-1) === key) yield at;
  if (typeof value !== "object" || value === null) return;
  for (const [name, member] of Object.entries(value)) {
    yield* placesOf(member, key, [...at, Array.isArray(value) ? Number(name) : name]);
  }
}

/**
 * A resource's schema is a copy, gathered from all over the document. A path into it is traced
 * back to the place that holds the same value under the longest run of the same keys.
 */
function trace(document: unknown, schema: JsonSchema, path: Path): Path {
  const value = valueAt(schema, path);
  let best: Path = [];
  let bestScore = 0;
  for (const place of placesOf(document, path.at(-1))) {
    let score = 0;
    while (score < path.length && place.at(-1 - score) === path.at(-1 - score)) score++;
    if (isSame(valueAt(document, place), value)) score += path.length;
    if (score > bestScore) [best, bestScore] = [place, score];
  }
  return best;
}

function check(document: unknown, schema: JsonSchema, locate: Locate): Problem[] {
  const inDocument: Locate = (path, message) => locate(trace(document, schema, path), message);
  try {
    return placeDiagnostics(compile(schema).diagnostics, "warning", inDocument);
  } catch (error) {
    return placeDiagnostics(diagnosticsOf(error), "error", inDocument);
  }
}

export function analyseOpenApi(document: unknown, locate: Locate): Analysis {
  const { resources, unmapped } = resourcesFromOpenApi(document);
  const found = resources
    .flatMap(({ schema, createSchema, updateSchema }) => [schema, createSchema, updateSchema])
    .flatMap((schema) => (schema ? check(document, schema, locate) : []));
  // One component is often part of several schemas.
  const problems = [...new Map(found.map((one) => [`${one.from} ${one.message}`, one])).values()];

  if (resources.length === 0) {
    const message = "No collection was found. Add a path such as /books with a GET or a POST.";
    problems.push({ ...locate(["paths"], message), severity: "error", message });
  }
  for (const { method, path, reason } of unmapped) {
    const message = `No screen uses ${method} ${path}. ${reason}`;
    problems.push({
      ...locate(["paths", path, method.toLowerCase()], ""),
      severity: "info",
      message,
    });
  }
  const isBroken = problems.some(({ severity }) => severity === "error");
  return { problems, outcome: isBroken ? undefined : { kind: "api", resources } };
}
