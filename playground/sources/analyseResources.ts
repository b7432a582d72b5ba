import type { Resource } from "formtable/admin";
import { compile } from "formtable/schema";
import type { Analysis } from "./analysis.js";
import { diagnosticsOf, placeDiagnostics, type Locate, type Problem } from "./problems.js";
import { isObject, valueAt } from "./values.js";

/** The items of `{ "resources": […] }`, which a file with several lists or sheets becomes. */
export function resourcesIn(value: unknown): unknown[] | undefined {
  const resources = valueAt(value, ["resources"]);
  const isAlone = isObject(value) && Object.keys(value).length === 1;
  return isAlone && Array.isArray(resources) ? resources : undefined;
}

export function analyseResources(items: readonly unknown[], locate: Locate): Analysis {
  const problems: Problem[] = [];
  const resources: Resource[] = [];
  const refuse = (path: (string | number)[], message: string): void =>
    void problems.push({ ...locate(["resources", ...path], message), severity: "error", message });

  if (items.length === 0) refuse([], "Add a resource, with a name and a schema.");
  items.forEach((item, index) => {
    const { name, schema } = isObject(item) ? item : {};
    if (!isObject(item) || typeof name !== "string" || name === "" || !isObject(schema)) {
      return refuse([index], "A resource needs a name and a schema.");
    }
    if (resources.some((other) => other.name === name)) {
      return refuse([index, "name"], `Another resource is named "${name}".`);
    }
    const inSchema: Locate = (path, message) =>
      locate(["resources", index, "schema", ...path], message);
    try {
      problems.push(...placeDiagnostics(compile(schema).diagnostics, "warning", inSchema));
      resources.push({ ...item, name, schema });
    } catch (error) {
      problems.push(...placeDiagnostics(diagnosticsOf(error), "error", inSchema));
    }
  });
  const isBroken = problems.some(({ severity }) => severity === "error");
  return { problems, outcome: isBroken ? undefined : { kind: "api", resources } };
}
