import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  createFormControl,
  get,
  set,
  type FieldValues,
  type Resolver,
  type UseFormReturn,
} from "react-hook-form";
import { isEqual } from "../../../base/equality.js";
import { isPlainObject, keysOf } from "../../../base/objects.js";
import { copyValue } from "../payload/keys.js";
import type { Values } from "../tree/FieldTree.js";
import type { SyncContext } from "../tree/SyncContext.js";
import { flattenErrors, nestErrors, type ErrorsByName } from "./errors.js";

export type FormControl = Omit<UseFormReturn, "formState">;

/** Every error of the value by name, or else the value to submit. */
export type Validate = () => Promise<{ errors: ReadonlyMap<string, string>; output: unknown }>;

/** What the app has changed through the instance. */
export interface OutsideChange {
  /** Set if the errors are what changed. Otherwise a value may have. */
  errors?: ErrorsByName;
  name?: string;
  hasNewDefaults: boolean;
}

interface HookFormOptions {
  defaultValues: FieldValues;
  validate: Validate;
  isDirty: () => boolean;
  onOutsideChange: (change: OutsideChange) => void;
}

// react-hook-form copies every value for each write, so this many or more go in as one.
const manyWrites = 5;

function createResolver(validate: Validate): Resolver {
  const schema: StandardSchemaV1<FieldValues> = {
    "~standard": {
      version: 1,
      vendor: "formtable",
      async validate() {
        const { errors, output } = await validate();
        if (errors.size === 0) return { value: isPlainObject(output) ? output : {} };
        return { issues: Array.from(errors, ([name, message]) => ({ path: [name], message })) };
      },
    },
  };
  return standardSchemaResolver(schema);
}

/**
 * A form's react-hook-form instance, with the one subscription to it: one a field is quadratic.
 * No field is registered, so what registered inputs do on a change is done here, through the same
 * members of `control` that the library's own hooks use.
 */
export class HookForm implements Values {
  readonly form: FormControl;
  private readonly options: HookFormOptions;
  private isQuiet = false;
  private seen: { errors?: unknown; defaultValues?: unknown };

  constructor(options: HookFormOptions) {
    const { defaultValues, validate, onOutsideChange } = options;
    this.options = options;
    this.form = createFormControl({
      defaultValues,
      resolver: createResolver(validate),
      shouldFocusError: false,
    }).formControl;
    const { control } = this.form;
    // Its own comparison takes a cleared key for a change, and can't see text that is no value.
    control._getDirty = options.isDirty;
    this.seen = { errors: control._formState.errors, defaultValues: this.defaults };
    this.form.subscribe({
      formState: { values: true, errors: true },
      callback: (state) => {
        const { errors, defaultValues } = this.seen;
        this.seen = state;
        if (this.isQuiet) return;
        onOutsideChange({
          name: state.name,
          errors: state.errors === errors ? undefined : this.errors,
          hasNewDefaults: state.defaultValues !== defaultValues,
        });
      },
    });
  }

  get defaults(): FieldValues {
    return this.form.control._defaultValues;
  }

  get errors(): ErrorsByName {
    return flattenErrors(this.form.control._formState.errors);
  }

  all(): FieldValues {
    return this.form.control._formValues;
  }

  get(name: string): unknown {
    return get(this.all(), name);
  }

  set(name: string, value: unknown, isEdit = false): void {
    this.quietly(() => this.form.setValue(name, value, { shouldDirty: isEdit }));
  }

  setMany(writes: SyncContext["writes"]): void {
    if (writes.length < manyWrites) {
      for (const [name, value] of writes) this.set(name, value);
      return;
    }
    const values = copyValue(this.all());
    if (!isPlainObject(values)) return;
    for (const [name, value] of writes) set(values, name, value);
    this.quietly(() => this.form.setValues(values));
  }

  /** Replaces the values, and leaves the defaults and the submit state as they are. */
  replaceValues(values: FieldValues): void {
    const current = this.all();
    const changed = keysOf(current, values).filter((key) => !isEqual(current[key], values[key]));
    if (changed.length === 0) return;
    const next = Object.fromEntries(changed.map((key) => [key, values[key]]));
    this.quietly(() => this.form.setValues(next, { shouldDirty: true }));
  }

  /** Starts again with these values as the defaults. */
  reset(values: FieldValues): void {
    this.quietly(() => this.form.reset(values, { keepFieldsRef: true }));
  }

  setDefaults(values: FieldValues): void {
    this.quietly(() => this.form.resetDefaultValues(values));
  }

  setErrors(errors: ErrorsByName): void {
    this.quietly(() => this.form.control._setErrors(nestErrors(errors)));
  }

  touch(name: string): void {
    if (this.form.getFieldState(name).isTouched) return;
    this.quietly(() => this.form.setValue(name, this.get(name), { shouldTouch: true }));
  }

  /** Brings `isDirty` up to date, and `isValid` too if the app reads it. */
  updateFormState(): void {
    const { control } = this.form;
    const isDirty = this.options.isDirty();
    if (isDirty !== control._formState.isDirty)
      this.quietly(() => control._subjects.state.next({ isDirty }));
    control._setValid();
  }

  /** Runs calls on the instance that the form need not be told of. */
  quietly<Result>(call: () => Result): Result {
    const { isQuiet } = this;
    this.isQuiet = true;
    try {
      return call();
    } finally {
      this.isQuiet = isQuiet;
    }
  }
}
