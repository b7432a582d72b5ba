import type { Model, ValidateInFullOptions, ValidationResult } from "../model/model.js";
import { typeContext } from "../types/context.js";

/**
 * Validates, and never rejects. What a transform or a refinement throws is written for a developer,
 * so it goes to the console, and the user gets a plain error.
 */
export async function validateForUser(
  model: Model,
  value: unknown,
  options: ValidateInFullOptions = {},
): Promise<ValidationResult> {
  try {
    return await model.validateInFull(value, options);
  } catch (error) {
    console.error("formtable: the schema threw while it checked a value.", error);
    const message = typeContext(options).messages.notChecked;
    return { errors: [{ name: "", path: [], rule: "thrown", message }], output: value };
  }
}
