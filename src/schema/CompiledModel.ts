import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaSet } from "./json/SchemaSet.js";
import type {
  CompileOptions,
  Diagnostic,
  ExamineOptions,
  FieldError,
  Model,
  ValidateOptions,
  Verdict,
} from "./model.js";
import type { Node } from "./node.js";
import { validator } from "./validation/validator.js";

export interface ModelParts {
  source: unknown;
  options: CompileOptions;
  set: SchemaSet;
  root: Node;
  diagnostics: readonly Diagnostic[];
  standard: StandardSchemaV1 | undefined;
  /** Its hints name fields, and those names have not been checked. */
  isUnchecked: boolean;
}

export class CompiledModel implements Model {
  readonly parts: ModelParts;
  readonly root: Node;
  readonly diagnostics: readonly Diagnostic[];

  readonly "~standard": StandardSchemaV1.Props = {
    version: 1,
    vendor: "formtable",
    validate: async (value) => {
      const { findings, output } = await this.examine(value);
      if (findings.length === 0) return { value: output };
      return { issues: findings.map(({ path, message }) => ({ path, message })) };
    },
  };

  constructor(parts: ModelParts) {
    this.parts = parts;
    this.root = parts.root;
    this.diagnostics = parts.diagnostics;
  }

  readonly validate = async (value: unknown, options?: ValidateOptions): Promise<FieldError[]> => {
    const { findings } = await this.examine(value, options);
    return findings.map(({ name, path, message }) => ({ name, path, message }));
  };

  async examine(value: unknown, options: ExamineOptions = {}): Promise<Verdict> {
    const { examine } = validator.loaded ?? (await validator.load());
    return examine(this.parts, value, options);
  }
}
