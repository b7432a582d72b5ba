import { nameToPath, pathToName, type Path } from "../../base/path.js";
import { fieldAt, fieldsOf, missingField } from "../model/fields.js";
import type { Node } from "../model/node.js";
import { expressionHints } from "../sources/config/check.js";
import type { Hints } from "../sources/config/format.js";
import type { Report } from "../sources/Report.js";
import { climb, type Scope } from "./evaluate.js";
import { parseExpression } from "./parse.js";

interface Spot {
  node: Node;
  /** The data path, with `*` for any item. */
  path: Path;
}

/** Where in the source a node's hint was written. */
export type LocateHint = (node: Node, hint: keyof Hints) => Path;

/** A field whose presence or value follows from other fields. */
interface Derived {
  at: Path;
  reads: string[];
}

// Unions that multiply could have more nodes than can be listed.
const maxNodes = 50_000;

/** Checks each name that a hint mentions, and that no field is derived from itself. */
export function checkNames(root: Node, locate: LocateHint, report: Report): void {
  const visited = new Set<Node>();
  const derived = new Map<string, Derived>();

  /** The names of the fields along the way to what `name` stands for. */
  function resolve(
    name: Path,
    start: Scope<Spot> | undefined,
    at: Path,
    readsRecords = false,
  ): string[] {
    const [scope, keys] = climb(name, start);
    if (!scope) {
      report.error(at, `"${name.join(".")}" reaches above the outermost object.`);
      return [];
    }
    let { node, path } = scope.value;
    const passed: string[] = [];
    for (const key of keys) {
      while (node.kind === "list" && node.item && typeof key === "string" && path.length < 50) {
        [node, path] = [node.item, [...path, "*"]];
      }
      const field = fieldAt(node, [key]);
      if (!field) {
        // An option's value may be an object, whose keys the schema doesn't list.
        if (node.kind === "scalar" && node.valueType === "any") break;
        if (readsRecords && node.kind === "scalar" && node.definition.holds === "choice") break;
        report.error(at, missingField(node, key));
        break;
      }
      [node, path] = [field.node, [...path, typeof key === "number" ? "*" : key]];
      passed.push(pathToName(path));
    }
    return passed;
  }

  function checkExpression(
    source: string,
    scope: Scope<Spot> | undefined,
    at: Path,
    readsRecords = false,
  ): string[] {
    return parseExpression(source).names.flatMap((name) => resolve(name, scope, at, readsRecords));
  }

  function checkHints({ node, path }: Spot, outer?: Scope<Spot>, inner?: Scope<Spot>): void {
    const { hints } = node;
    for (const hint of expressionHints) {
      const source = hints[hint];
      if (source === undefined) continue;
      const at = locate(node, hint);
      const reads = checkExpression(source, outer, at, hint === "defaultFrom");
      if (hint === "requiredWhen" || hint === "readOnlyWhen") continue;
      const name = pathToName(path);
      derived.set(name, { at, reads: [...(derived.get(name)?.reads ?? []), ...reads] });
    }
    hints.dependsOn?.forEach((name, index) => {
      resolve(nameToPath(name), outer, [...locate(node, "dependsOn"), index]);
    });
    hints.rules?.forEach(({ assert, field }, index) => {
      const at = [...locate(node, "rules"), index];
      checkExpression(assert, inner, [...at, "assert"]);
      if (field !== undefined) resolve(nameToPath(field), inner, [...at, "field"]);
    });
    hints.layout?.sections.forEach(({ fields }, section) => {
      const at = [...locate(node, "layout"), "sections", section, "fields"];
      fields.forEach((key, index) => resolve(["$this", key], inner, [...at, index]));
    });
    hints.columns?.forEach((column, index) => {
      const key = typeof column === "string" ? column : column.key;
      const path = fieldAt(node, [key]) ? [key] : nameToPath(key);
      resolve(["$this", ...path], inner, [...locate(node, "columns"), index]);
    });
  }

  function visit(spot: Spot, outer: Scope<Spot> | undefined, shown: Node = spot.node): void {
    const { path } = spot;
    if (visited.has(shown) || visited.size > maxNodes || path.length > 200) return;
    visited.add(shown);
    const holdsFields = shown.kind === "object" || fieldsOf(shown).length > 0;
    const inner = holdsFields ? { value: spot, parent: outer } : outer;
    checkHints({ node: shown, path }, outer, inner);

    const enter = (node: Node | undefined, key: string): void =>
      node && visit({ node, path: [...path, key] }, inner);
    if (shown.kind === "union") for (const { node } of shown.branches) visit(spot, outer, node);
    if (shown.kind === "list") for (const node of [...shown.prefix, shown.item]) enter(node, "*");
    if (shown.kind !== "object") return;
    for (const { key, node } of shown.fields) enter(node, key);
    for (const key of shown.possibleKeys()) enter(shown.dormant(key)?.node, key);
    enter(shown.entry(""), "*");
  }

  visit({ node: root, path: [] }, undefined);
  reportCycles(derived, report);
}

function reportCycles(derived: Map<string, Derived>, report: Report): void {
  const done = new Set<string>();
  const trail: string[] = [];

  function follow(name: string): void {
    const field = derived.get(name);
    if (!field || done.has(name)) return;
    if (trail.includes(name)) {
      const loop = [...trail.slice(trail.indexOf(name)), name].join(" → ");
      return report.error(field.at, `This depends on itself: ${loop}.`);
    }
    trail.push(name);
    field.reads.forEach(follow);
    trail.pop();
    done.add(name);
  }

  for (const name of derived.keys()) follow(name);
}
