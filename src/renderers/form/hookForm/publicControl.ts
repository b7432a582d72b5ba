import type { FieldState } from "../tree/FieldState.js";
import { findFieldByName, forEachField } from "../tree/walk.js";
import { errorName } from "./errors.js";
import type { FormControl, HookForm } from "./HookForm.js";

export interface FieldResetOptions {
  keepsError: boolean;
  hasNewDefault: boolean;
}

/** What the instance's methods need of the form's fields. */
export interface FieldHooks {
  root: () => FieldState;
  /** Runs a call whose validation is to cover these fields in full. */
  withScope: <Result>(scope: readonly FieldState[], call: () => Result) => Result;
  focus: (field: FieldState, shouldSelect?: boolean) => void;
  /** Takes the user to the first error within these fields. */
  focusFirstError: (scope: readonly FieldState[]) => void;
  onInvalidSubmit: () => void;
  onReset: (hasNewDefaults: boolean) => void;
  onFieldReset: (field: FieldState, options: FieldResetOptions) => void;
  onErrorsCleared: (scope: readonly FieldState[]) => void;
}

function listOf(names: string | readonly string[]): readonly string[] {
  return typeof names === "string" ? [names] : names;
}

/**
 * The instance that the app gets. The methods that look for registered inputs look among the form's
 * fields too; the rest are react-hook-form's own.
 */
export function publicControl(hookForm: HookForm, fields: FieldHooks): FormControl {
  const { form } = hookForm;
  const find = (name: string): FieldState | undefined => findFieldByName(fields.root(), name);
  const scopeOf = (names: string | readonly string[] | undefined): FieldState[] =>
    names === undefined ? [fields.root()] : listOf(names).flatMap((name) => find(name) ?? []);

  /** A group's errors are held under its fields' names. */
  function errorNames(name: string): string[] {
    const field = find(name);
    const names = new Set(field ? [] : [name]);
    if (field) forEachField(field, (one) => names.add(errorName(one.inner)));
    return [...names];
  }

  const handleSubmit: FormControl["handleSubmit"] = (onValid, onInvalid) => (event) => {
    let isInvalid = false;
    const submit = form.handleSubmit(onValid, (...given) => {
      isInvalid = true;
      return onInvalid?.(...given);
    });
    return fields
      .withScope([fields.root()], () => submit(event))
      .finally(() => {
        if (isInvalid) fields.onInvalidSubmit();
      });
  };
  form.control.handleSubmit = handleSubmit;

  return {
    ...form,
    handleSubmit,
    async trigger(names, options) {
      const scope = scopeOf(names);
      const held = names === undefined ? undefined : listOf(names).flatMap(errorNames);
      if (names === undefined && options?.shouldTouch) {
        forEachField(fields.root(), (field) => field.isLeaf && hookForm.touch(field.name));
      }
      const isValid = await fields.withScope(scope, () => form.trigger(held, options));
      if (!isValid && options?.shouldFocus) fields.focusFirstError(scope);
      return isValid;
    },
    setFocus(name, options) {
      const field = find(name);
      if (field) fields.focus(field, options?.shouldSelect);
      // The app may have registered an input of its own under the name.
      form.setFocus(name, options);
    },
    setError(name, error, options) {
      form.setError(name, error, options);
      const field = options?.shouldFocus && find(name);
      if (field) fields.focus(field);
    },
    clearErrors(names) {
      fields.onErrorsCleared(scopeOf(names));
      form.clearErrors(names);
    },
    reset(values, options) {
      const { defaults } = hookForm;
      hookForm.quietly(() => form.reset(values, options));
      fields.onReset(hookForm.defaults !== defaults);
    },
    resetField(name, options) {
      const field = find(name);
      if (!field) return form.resetField(name, options);
      hookForm.quietly(() => {
        if (!form.control._names.mount.has(name)) form.register(name);
        form.resetField(name, options);
      });
      fields.onFieldReset(field, {
        keepsError: options?.keepError ?? false,
        hasNewDefault: options?.defaultValue !== undefined,
      });
    },
  };
}
