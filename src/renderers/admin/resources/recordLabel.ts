import { nameToPath, valueAt, type Path } from "../../../base/path.js";
import { squash } from "../../../data/openapi/names.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { scalarFields } from "../../../schema/model/fields.js";
import type { Node } from "../../../schema/model/node.js";
import { isSecret } from "../../../schema/types/traits.js";
import { plainText } from "../../../values/text.js";
import type { Resource } from "./resource.js";

const usualNames = [
  ["name"],
  ["fullname"],
  ["displayname"],
  ["firstname", "lastname"],
  ["title"],
  ["label"],
  ["username"],
  ["email"],
];

/** The fields that could name a record, the likeliest first. */
function candidates(root: Node, identifier: string): Path[][] {
  const texts = scalarFields(root).filter(
    ({ path, node }) =>
      path.length === 1 && node.valueType === "string" && !node.multiple && !isSecret(node),
  );
  const usual = usualNames
    .map((names) =>
      names.flatMap((name) => texts.filter(({ path }) => squash(path.join()) === name)),
    )
    .filter((fields) => fields.length > 0);
  const plain = texts.filter(
    ({ path, node }) =>
      node.definition.isPlainText && node.format !== "uuid" && path[0] !== identifier,
  );
  return [...usual, plain.slice(0, 1)].map((fields) => fields.map(({ path }) => path));
}

function textAt(record: DataRecord, paths: readonly Path[]): string {
  return paths
    .map((path) => plainText(valueAt(record, path) ?? ""))
    .join(" ")
    .trim();
}

/** Gives the text that names a record, which is empty when it has none. */
export function labelReader(resource: Resource, root: Node): (record: DataRecord) => string {
  const { recordLabel, identifier = "id" } = resource;
  if (typeof recordLabel === "function") return recordLabel;
  const choices =
    recordLabel === undefined ? candidates(root, identifier) : [[nameToPath(recordLabel)]];
  return (record) => {
    const text = choices.map((paths) => textAt(record, paths)).find(Boolean) ?? "";
    return text.length > 120 ? `${text.slice(0, 119).trimEnd()}…` : text;
  };
}
