import type { TypeDefinition } from "./TypeDefinition.js";

/** An app's field type, as `defineFieldType` returns it. */
export interface FieldType<Name extends string = string, Value = unknown, Settings = unknown> {
  /** What a config's `type`, or a `widget` hint, calls it. */
  readonly name: Name;
  /** @internal */
  readonly definition: TypeDefinition;
  /** Carries types for inference, and is never set. */
  readonly "~types"?: { value: Value; settings: Settings };
}
