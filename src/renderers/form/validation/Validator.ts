import { sameItems } from "../../../base/equality.js";
import type { Path } from "../../../base/path.js";
import type { FormMessages } from "../../../i18n/en/form.js";
import type {
  FieldErrorWithRule,
  Model,
  ValidateInFullOptions,
  ValidateOptions,
} from "../../../schema/model/model.js";
import { PassedValues } from "../../../schema/validation/PassedValues.js";
import { restoreUnknownKeys } from "../../../schema/validation/restoreUnknownKeys.js";
import { validateForUser } from "../../../schema/validation/validateForUser.js";
import type { FormBehaviour } from "../options.js";
import { addEntry } from "../tree/editEntries.js";
import type { FieldState, HeldError } from "../tree/FieldState.js";
import type { FieldTree } from "../tree/FieldTree.js";
import { findField, forEachField } from "../tree/walk.js";
import { dropStaleCheck, updateCheck } from "./checks.js";
import {
  chosenBranches,
  isExcused,
  isLoadedBlank,
  placeErrors,
  type MessagesByField,
} from "./placeErrors.js";

export interface ValidatorSettings extends Pick<FormBehaviour<unknown>, "checks" | "filterErrors"> {
  model: Model;
  context: ValidateOptions;
  messages: FormMessages;
}

interface ValidatorHost {
  readonly tree: FieldTree;
  readonly settings: ValidatorSettings;
  /** Counts the changes of value. */
  readonly revision: number;
  /** Shows what validation has changed in the fields. */
  publish: () => void;
  onCheckAnswered: () => void;
}

interface SchemaResult {
  errors: FieldErrorWithRule[];
  /** The payload after the schema's transforms. */
  output: unknown;
}

export interface ValidationRun {
  /** The schema's messages for every field within the run's extent. */
  messages: MessagesByField;
  output: unknown;
}

/** Which errors a run must find: every one, or those of the fields that show theirs. */
type Extent = "all" | "shown";

/** "Required" would be untrue of an optional field that the record holds as null or "". */
function explainBlank(
  root: FieldState,
  error: FieldErrorWithRule,
  messages: FormMessages,
): FieldErrorWithRule {
  const [field, rest] = findField(root, error.path);
  const isAboutBlank = rest.length === 0 && isLoadedBlank(field) && error.rule !== "rules";
  return isAboutBlank ? { ...error, message: messages.loadedBlank } : error;
}

async function validatePayload(
  { root }: FieldTree,
  { model, context, messages, filterErrors }: ValidatorSettings,
  savings: Pick<ValidateInFullOptions, "passed" | "isWanted">,
): Promise<SchemaResult> {
  const { payload } = root;
  const { errors, output } = await validateForUser(model, payload, {
    ...context,
    ...savings,
    chosen: (path) => chosenBranches(root, path),
  });
  const blocking = filterErrors && errors.length > 0 ? await filterErrors(errors, payload) : errors;
  return {
    errors: blocking
      .filter((error) => error.rule === "thrown" || !isExcused(root, error, model.sourceKind))
      .map((error) => explainBlank(root, error, messages)),
    output: errors.length === 0 ? await restoreUnknownKeys(model, payload, output) : payload,
  };
}

/** Validates a form's payload with its schema and its `checks`. */
export class Validator {
  /** Whether any field has been validated, so that an edit may change the errors on screen. */
  hasStarted = false;
  private readonly host: ValidatorHost;
  private last: { inputs: unknown[]; result: Promise<SchemaResult> } | undefined;
  private passed: { inputs: unknown[]; values: PassedValues } | undefined;
  /** Counts the calls of `markValidated`. */
  private marks = 0;

  constructor(host: ValidatorHost) {
    this.host = host;
  }

  /**
   * Validates the whole value. The fields of `scope`, and all in them, show their errors from now
   * on, and their checks are awaited. With no scope, a run changes nothing in the form.
   */
  async run(scope: readonly FieldState[] = [], extent: Extent = "all"): Promise<ValidationRun> {
    for (;;) {
      const { revision } = this.host;
      const { marks } = this;
      const run = await this.runOnce(scope, extent);
      // An edit made meanwhile outdates the answer, as does a field that has come to show its errors.
      if (revision === this.host.revision && (extent === "all" || marks === this.marks)) return run;
    }
  }

  /** The field shows the schema's errors from now on. */
  markValidated({ validity }: FieldState): void {
    this.hasStarted = validity.isValidated = true;
    this.marks++;
  }

  updateCheck(field: FieldState): void {
    const { host } = this;
    updateCheck(field, {
      checks: host.settings.checks,
      values: () => host.tree.root.payload,
      failureMessage: host.settings.messages.checkFailed,
      onAnswer: () => host.onCheckAnswered(),
    });
  }

  /** An error that is known without validating: text that can't be read, or a map entry's name. */
  inputError({ synced, validity, interaction, node }: FieldState): string | undefined {
    if (synced.keyError === "taken") return this.host.settings.messages.nameTaken;
    if (!validity.showsParseError) return undefined;
    const { messages, context } = this.host.settings;
    if (synced.keyError === "missing" && synced.hasUserValue) return messages.nameMissing;
    const { message } = node.hints;
    const custom = typeof message === "string" ? message : message?.format;
    if (!interaction.parseError || !custom) return interaction.parseError;
    return context.translate?.(custom) ?? custom;
  }

  /** A field's error, whether it shows yet or not. */
  errorOf(field: FieldState, { messages }: ValidationRun): string | undefined {
    return (
      this.inputError(field) ??
      messages.get(field)?.join("\n") ??
      field.validity.check?.message ??
      field.interaction.parseError
    );
  }

  /** The error that a field is to show. One that the app or its server set stays until the field is edited. */
  shownErrorOf(field: FieldState, { messages }: ValidationRun): HeldError | undefined {
    const { isValidated, isDismissed, error, check } = field.validity;
    if (isDismissed) return undefined;
    if (isAppError(error)) return error;
    const fromSchema = isValidated ? messages.get(field)?.join("\n") : undefined;
    const message = this.inputError(field) ?? fromSchema ?? check?.message;
    return message === undefined ? undefined : { type: "", message };
  }

  private async runOnce(scope: readonly FieldState[], extent: Extent): Promise<ValidationRun> {
    for (const top of scope) forEachField(top, (field) => this.startValidating(field));
    const { errors, output } = await this.validateSchema(scope.length > 0, extent);
    this.showUnknownKeys(errors);
    const messages = placeErrors(this.host.tree.root, errors);

    const checks: Promise<void>[] = [];
    for (const top of scope) {
      forEachField(top, ({ validity: { check }, inner }) => {
        if (check && !messages.has(inner)) checks.push(check.finish());
      });
    }
    if (checks.length > 0) this.host.publish();
    await Promise.all(checks);
    return { messages, output };
  }

  /** An edit is validated once, though both its errors and `formState.isValid` ask. */
  private validateSchema(isFresh: boolean, extent: Extent): Promise<SchemaResult> {
    const { tree, settings, revision } = this.host;
    const inputs = [revision, settings.model, settings.context];
    if (isFresh) this.last = this.passed = undefined;
    if (this.last && sameItems(this.last.inputs, inputs)) return this.last.result;

    const passed = this.passedValues();
    // A schema that validates by itself finds every error anyway, and may be slow to ask again.
    if (extent === "shown" && settings.model.sourceKind !== "standard") {
      const isWanted = (path: Path): boolean =>
        findField(tree.root, path)[0].inner.validity.isValidated;
      return validatePayload(tree, settings, { passed, isWanted });
    }
    this.last = { inputs, result: validatePayload(tree, settings, { passed }) };
    return this.last.result;
  }

  /** What has passed holds for as long as nothing changes but the values of inputs. */
  private passedValues(): PassedValues {
    const { tree, settings } = this.host;
    const inputs = [tree, tree.rounds, settings.model, settings.context];
    if (!this.passed || !sameItems(this.passed.inputs, inputs))
      this.passed = { inputs, values: new PassedValues() };
    return this.passed.values;
  }

  private startValidating(field: FieldState): void {
    const { validity } = field;
    this.markValidated(field);
    validity.showsParseError = true;
    validity.isDismissed = false;
    if (isAppError(validity.error)) validity.error = undefined;
    dropStaleCheck(field, this.host.tree.root.payload);
    this.updateCheck(field);
  }

  /** An unknown key that the schema refuses is put on screen, so that the user can remove it. */
  private showUnknownKeys(errors: readonly FieldErrorWithRule[]): void {
    const { tree } = this.host;
    let hasShown = false;
    for (const { path } of errors) {
      const [{ inner: field }, [key]] = findField(tree.root, path);
      const { synced, validity } = field;
      if (typeof key !== "string" || !validity.isValidated || !synced.unknownKeys.includes(key))
        continue;
      synced.unknownKeys = synced.unknownKeys.filter((other) => other !== key);
      addEntry(tree, field, key).validity.isValidated = true;
      hasShown = true;
    }
    if (!hasShown) return;
    tree.sync();
    this.host.publish();
  }
}

/** Whether an error came from `setError` or from a server, and not from validation. */
export function isAppError(error: HeldError | undefined): boolean {
  return error !== undefined && error.type !== "";
}
