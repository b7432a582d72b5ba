import type { ScalarNode } from "../../schema/model/node.js";
import type { ScalarType } from "../../schema/types/registry.js";
import * as builtInInputs from "./builtInInputs.js";
import type { TypeInput } from "./WidgetProps.js";

const inputs = new Map(Object.entries(builtInInputs satisfies Record<ScalarType, TypeInput>));

/** The built-in input of a node's type, or of the type that it is based on. */
export function inputOf({ type, definition }: ScalarNode): TypeInput | undefined {
  return inputs.get(definition.app?.base ?? type);
}
