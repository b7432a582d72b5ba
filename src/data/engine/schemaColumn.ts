import type { Node } from "../../schema/model/node.js";
import type { TypeContext } from "../../schema/types/TypeDefinition.js";
import { leafNamed } from "../records/leaves.js";
import { plainColumn, type QueryColumn } from "./column.js";
import { fieldColumn } from "./fieldColumn.js";

/** A key that the schema does not know, such as a row's id, goes by its values' own types. */
export function schemaColumn(root: Node, key: string, context: TypeContext): QueryColumn {
  const leaf = leafNamed(root, key);
  return leaf ? fieldColumn(leaf, context) : plainColumn(key);
}
