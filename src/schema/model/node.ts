import type { Options } from "../../values/options.js";
import type { Hints } from "../sources/config/format.js";
import type { TypeDefinition } from "../types/TypeDefinition.js";

interface NodeBase {
  /** The `label` hint or the schema's `title`. */
  readonly title?: string;
  /** The `help` hint or the schema's `description`. */
  readonly description?: string;
  readonly hints: Hints;
  readonly nullable: boolean;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  readonly default?: unknown;
  /** Set where the schema itself fills in an absent value, as Zod's `.default()` does. */
  readonly getDefault?: () => unknown;
  /** The schema's output here may differ in shape or order from its input. */
  readonly isTransformed?: boolean;
}

/** How a scalar's value is stored. With "any", its options decide. */
export type ValueType = "string" | "number" | "boolean" | "date" | "file" | "any";

/** Whatever one input holds. That includes a set of choices and a list of files. */
export interface ScalarNode extends NodeBase {
  readonly kind: "scalar";
  /** The name of its field type. What that means is in `definition`. */
  readonly type: string;
  readonly definition: TypeDefinition;
  readonly valueType: ValueType;
  /** The value is an array of `valueType`. */
  readonly multiple: boolean;
  /** Only whole numbers are allowed. */
  readonly whole: boolean;
  readonly options?: Options;
  /** Set when the schema allows one value only. */
  readonly constant?: { readonly value: unknown };
  readonly format?: string;
  readonly min?: number | string;
  readonly max?: number | string;
  readonly step?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  /**
   * Set where a blank input stands for "". With "accepted" that is a valid value. With "checked" it
   * is for the schema to judge, in its author's words.
   */
  readonly emptyText?: "accepted" | "checked";
  /** Zod or the like takes this set of choices with nothing chosen. */
  readonly acceptsEmptyList?: boolean;
  /** The schema makes a Date of any text or number that `new Date` reads. */
  readonly coercesToDate?: boolean;
}

export interface Field {
  readonly key: string;
  /** The node's title, or else the key written as words. */
  readonly label: string;
  readonly required: boolean;
  /** Resolved on first use, so a recursive schema costs only the levels that are read. */
  readonly node: Node;
}

export interface ObjectNode extends NodeBase {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** Users may add keys of their own. */
  readonly isMap: boolean;
  readonly maxEntries?: number;
  /** The same for every node made from one definition, by which recursion is seen. */
  readonly definition: unknown;
  /** The node of a key that is no field, or undefined where the schema says nothing of it. */
  entry(key: string): Node | undefined;
  /** A field that only another branch or an unmet condition declares. */
  dormant(key: string): Field | undefined;
  /** The keys of its fields and of its dormant ones. */
  possibleKeys(): string[];
  /** Whether other fields are required or added as soon as this key has any value. */
  isTrigger(key: string): boolean;
  /** Set when conditions exist: this object with those that `value` meets applied. */
  readonly refine?: (value: unknown) => Node;
}

export interface ListNode extends NodeBase {
  readonly kind: "list";
  /** A tuple's fixed places. */
  readonly prefix: readonly Node[];
  /** The node of the items after those, or undefined when there may be none. */
  readonly item: Node | undefined;
  readonly minItems: number;
  readonly maxItems: number;
}

export type JsonType = "string" | "number" | "boolean" | "object" | "array" | "null";

export interface Branch {
  /** The branch's title, its discriminating value or its definition's name. */
  readonly label?: string;
  readonly node: Node;
  /** The `oneOf` or `anyOf` member behind it, by which the validator is told of a choice. */
  readonly schema?: unknown;
}

/** `oneOf`, `anyOf`, a list of types, or a value of any type. */
export interface UnionNode extends NodeBase {
  readonly kind: "union";
  readonly branches: readonly Branch[];
  /** The key whose constant or options tell the branches apart. */
  readonly discriminator?: string;
  /** The index of the branch that suits a value best. */
  match(value: unknown): number;
}

export type Node = ScalarNode | ObjectNode | ListNode | UnionNode;
