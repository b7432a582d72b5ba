import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaSet } from "../sources/json/SchemaSet.js";
import { validateValue } from "../validation/validateValue.js";
import type {
  CompileOptions,
  Diagnostic,
  FieldError,
  Model,
  ValidateInFullOptions,
  ValidateOptions,
  ValidationResult,
} from "./model.js";
import type { Node } from "./node.js";

export interface ModelParts {
  source: unknown;
  options: CompileOptions;
  set: SchemaSet;
  root: Node;
  sourceKind: Model["sourceKind"];
  diagnostics: readonly Diagnostic[];
  standard: StandardSchemaV1 | undefined;
}

export class CompiledModel implements Model {
  readonly parts: ModelParts;
  readonly root: Node;
  readonly sourceKind: Model["sourceKind"];
  readonly diagnostics: readonly Diagnostic[];

  readonly "~standard": StandardSchemaV1.Props = {
    version: 1,
    vendor: "formtable",
    validate: async (value) => {
      const { errors, output } = await this.validateInFull(value);
      if (errors.length === 0) return { value: output };
      return { issues: errors.map(({ path, message }) => ({ path, message })) };
    },
  };

  constructor(parts: ModelParts) {
    this.parts = parts;
    this.root = parts.root;
    this.sourceKind = parts.sourceKind;
    this.diagnostics = parts.diagnostics;
  }

  readonly validate = async (value: unknown, options?: ValidateOptions): Promise<FieldError[]> => {
    const { errors } = await this.validateInFull(value, options);
    return errors.map(({ name, path, message }) => ({ name, path, message }));
  };

  validateInFull(value: unknown, options: ValidateInFullOptions = {}): Promise<ValidationResult> {
    return validateValue(this.parts, value, options);
  }
}
