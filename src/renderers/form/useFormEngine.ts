"use client";

import { useContext, useId, useLayoutEffect, useMemo, useState } from "react";
import { useForm } from "react-hook-form";
import { formMessages } from "../../i18n/en/form.js";
import { logicChecks } from "../../schema/expressions/logicChecks.js";
import { buildModel } from "../../schema/model/build.js";
import type { SchemaSource } from "../../schema/model/model.js";
import type { SchemaError } from "../../schema/SchemaError.js";
import { typeContext } from "../../schema/types/context.js";
import { SettingsContext, useLocale, useMessages, useNamedTimezone } from "../../ui/settings.js";
import { useInputRegistry } from "../types/resolveInput.js";
import { useModel } from "../useModel.js";
import type { FormEnvironment } from "./context.js";
import { keepDraft } from "./drafts/keepDraft.js";
import type { FormOptions, SchemaFormHandle } from "./options.js";
import { followForm } from "./state/followForm.js";
import { followProps } from "./state/followProps.js";
import { FormStore, type StoreSettings } from "./state/FormStore.js";
import { submit, toFieldError } from "./state/submit.js";
import { useSteadyProps } from "./useSteadyProps.js";

export interface FormEngine {
  environment: FormEnvironment;
  handle: SchemaFormHandle;
  error: SchemaError | undefined;
}

/** Everything behind SchemaForm and useSchemaForm. It causes no render when a value changes. */
export function useFormEngine(schema: SchemaSource, options: FormOptions<unknown>): FormEngine {
  const { draftKey, isReadOnly = false } = options;
  const { model: compiled, error } = useModel(schema, options);
  // While the schema is broken the last good one stays, and with it whatever has been typed.
  const [model, setModel] = useState(
    () => compiled ?? buildModel({ type: "object" }, {}, logicChecks),
  );
  if (compiled && compiled.root !== model.root) setModel(compiled);

  const locale = useLocale(options.locale);
  const timezone = useNamedTimezone(options.timezone);
  const { messages: catalogue, translate } = useContext(SettingsContext);
  const messages = useMessages("form", formMessages);
  const context = useMemo(
    () => ({ locale, timezone, messages: catalogue, translate }),
    [locale, timezone, catalogue, translate],
  );
  const inputs = useInputRegistry(options.widgets);
  const steady = useSteadyProps(options);
  const settings: StoreSettings = {
    ...options,
    model: compiled ?? model,
    context,
    messages,
    hasWidget: (name) => Object.hasOwn(inputs.widgets, name),
  };

  const [store] = useState(() => new FormStore(settings));
  const [defaultValues] = useState(() => store.tree.values);
  const form = useForm({
    resolver: store.validation.resolver,
    defaultValues,
    shouldFocusError: false,
  });
  const [instance] = useState(form);
  useLayoutEffect(() => followForm(store, instance), [store, instance]);
  useLayoutEffect(() => followProps(store, settings));
  useLayoutEffect(() => {
    if (draftKey === undefined || isReadOnly) return undefined;
    return keepDraft(store, draftKey);
  }, [store, draftKey, isReadOnly]);

  const formId = useId();
  const environment = useMemo(
    () => ({
      ...steady,
      inputs,
      store,
      formId,
      messages,
      isReadOnly,
      timezone: context.timezone,
      typeContext: typeContext(context),
    }),
    [steady, inputs, store, formId, messages, isReadOnly, context],
  );
  const handle = useMemo(
    (): SchemaFormHandle => ({
      getValue: () => store.tree.root.payload,
      setValue: (value) => store.setValue(value),
      resetValue: () => store.reset(),
      isDirty: () => store.isDirty,
      async validate() {
        await store.validation.trigger([store.tree.root]);
        return store.state.errors.map(toFieldError);
      },
      submit: () => submit(store),
      form,
    }),
    [store, form],
  );
  return { environment, handle, error };
}
