import { errorName, type ErrorsByName } from "../hookForm/errors.js";
import type { HookForm } from "../hookForm/HookForm.js";
import type { FieldState, HeldError } from "../tree/FieldState.js";
import { forEachField } from "../tree/walk.js";
import { isAppError } from "../validation/Validator.js";

function isSameError(a: HeldError | undefined, b: HeldError | undefined): boolean {
  return a?.message === b?.message && a?.type === b?.type && !a === !b;
}

/** Keeps the errors in react-hook-form, which go by name, and those on the fields, which move with their rows, alike. */
export class FormErrors {
  /** The app's errors that belong to no field on screen, such as `root.server`. */
  unplaced = new Map<string, HeldError>();
  private readonly hookForm: HookForm;
  private held: ErrorsByName = new Map();

  constructor(hookForm: HookForm) {
    this.hookForm = hookForm;
  }

  /** Whether the app or its server has set any. */
  get hasAppErrors(): boolean {
    return [...this.held.values()].some(isAppError);
  }

  /** Puts react-hook-form's errors on the fields. */
  read(root: FieldState, errors: ErrorsByName): void {
    const rest = new Map(errors);
    forEachField(root, (field) => {
      if (rest.size === 0 || field.inner !== field) {
        field.validity.error = undefined;
        return;
      }
      // `setError` on a group's name puts the error beside its children's.
      const name = [field.name, errorName(field)].find((one) => rest.has(one));
      const error = name === undefined ? undefined : rest.get(name);
      if (name !== undefined) rest.delete(name);
      field.validity.error = error;
      if (!error) return;
      field.validity.isDismissed = false;
      field.validity.isValidated ||= !isAppError(error);
    });
    this.held = errors;
    this.unplaced = new Map([...rest].filter(([, error]) => isAppError(error)));
  }

  /** Gives the fields' errors to react-hook-form. Returns whether any had changed. */
  write(root: FieldState): boolean {
    const errors = new Map(this.unplaced);
    forEachField(root, (field) => {
      const { error } = field.validity;
      if (!error) return;
      const { inner } = field;
      const isOnName = inner.name !== "" && this.held.get(inner.name) === error;
      errors.set(isOnName ? inner.name : errorName(inner), error);
    });
    const { held } = this;
    const isSame =
      errors.size === held.size &&
      [...errors].every(([name, error]) => isSameError(error, held.get(name)));
    this.held = errors;
    if (!isSame) this.hookForm.setErrors(errors);
    return !isSame;
  }
}
