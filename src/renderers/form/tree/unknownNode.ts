import type { ScalarNode } from "../../../schema/model/node.js";
import { textarea } from "../../../schema/types/textarea.js";

/** Stands for a value of which the schema says nothing, or which it forbids. */
export const unknownNode: ScalarNode = {
  kind: "scalar",
  type: "textarea",
  definition: textarea,
  valueType: "any",
  hints: {},
  multiple: false,
  whole: false,
  nullable: false,
  readOnly: false,
  writeOnly: false,
};
