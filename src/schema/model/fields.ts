import type { Path } from "../../base/path.js";
import { didYouMean } from "../suggest.js";
import type { Field, Node, ScalarNode } from "./node.js";

/** The fields that a value of this node may have, in whichever branch. */
export function fieldsOf(node: Node, depth = 0): readonly Field[] {
  if (node.kind === "object") return node.fields;
  // Unions within unions multiply, and past a few levels they add no names that matter.
  if (node.kind !== "union" || depth > 2) return [];
  const byKey = new Map<string, Field[]>();
  const fields = node.branches.flatMap((branch) =>
    fieldsOf(branch.node, depth + 1).map((one) =>
      one.key === node.discriminator ? named(one, branch.label) : one,
    ),
  );
  for (const field of fields) {
    byKey.set(field.key, [...(byKey.get(field.key) ?? []), field]);
  }
  return [...byKey].flatMap(([key, all]) => mergeBranches(all, key === node.discriminator));
}

/** A discriminator's constant goes by the name of its branch. */
function named(field: Field, label: string | undefined): Field {
  const { key, required, node } = field;
  if (node.kind !== "scalar" || !node.constant || !label) return field;
  const options = [{ label, value: node.constant.value }];
  return { key, label: field.label, required, node: { ...node, options } };
}

/** One field for a key that several branches declare. Their constants become its options. */
function mergeBranches([field, ...others]: Field[], isDiscriminator: boolean): Field[] {
  if (!field) return [];
  const { key, label, node } = field;
  const options = [field, ...others].flatMap(({ node: one }) =>
    one.kind === "scalar" && (one.constant || isDiscriminator) ? (one.options ?? []) : [],
  );
  if (node.kind !== "scalar" || options.length < 2) return [field];
  return [
    { key, label, required: field.required, node: { ...node, options, constant: undefined } },
  ];
}

function step(node: Node, key: string | number, depth = 0): Field | undefined {
  const unnamed = (child: Node | undefined): Field | undefined =>
    child && { key: String(key), label: child.title ?? String(key), required: false, node: child };
  if (node.kind === "scalar") return undefined;
  if (node.kind === "list") {
    const isIndex = typeof key === "number" || /^(\d+|\*)$/.test(key);
    return isIndex ? unnamed(node.prefix[Number(key)] ?? node.item) : undefined;
  }
  const name = String(key);
  const field = fieldsOf(node).find((one) => one.key === name);
  if (field) return field;
  if (node.kind === "object") return node.dormant(name) ?? unnamed(node.entry(name));
  if (depth > 2) return undefined;
  return node.branches.map((branch) => step(branch.node, key, depth + 1)).find(Boolean);
}

/** The field at a path, whichever branch or condition declares it. */
export function fieldAt(root: Node, path: Path): Field | undefined {
  let field: Field | undefined;
  for (const key of path) {
    field = step(field?.node ?? root, key);
    if (!field) return undefined;
  }
  return field;
}

export function missingField(holder: Node, key: string | number): string {
  const known = fieldsOf(holder).map((field) => field.key);
  return `"${key}" is not a field here.${didYouMean(key, known)}`;
}

export interface ScalarField {
  path: readonly string[];
  /** The label of each field along the path. */
  labels: readonly string[];
  node: ScalarNode;
}

/** The scalars of an object and of the objects in it, in order. Lists and recursion are left out. */
export function scalarFields(root: Node): ScalarField[] {
  function collect(holder: Node, path: string[], labels: string[], above: Node[]): ScalarField[] {
    if (above.includes(holder) || above.length > 3) return [];
    return fieldsOf(holder).flatMap(({ key, label, node }) => {
      const here = { path: [...path, key], labels: [...labels, label] };
      if (node.kind === "scalar") return [{ ...here, node }];
      return collect(node, here.path, here.labels, [...above, holder]);
    });
  }
  return collect(root, [], [], []);
}
