"use client";

import { useContext, useId, useMemo, useState } from "react";
import { formMessages } from "../../i18n/en/form.js";
import { logicChecks } from "../../schema/expressions/logicChecks.js";
import { buildModel } from "../../schema/model/build.js";
import type { SchemaSource } from "../../schema/model/model.js";
import type { SchemaError } from "../../schema/SchemaError.js";
import { typeContext } from "../../schema/types/context.js";
import { useLayoutEffect } from "../../ui/hooks/useLayoutEffect.js";
import { SettingsContext, useLocale, useMessages, useNamedTimezone } from "../../ui/settings.js";
import { useInputRegistry } from "../types/resolveInput.js";
import { useModel } from "../useModel.js";
import { keepDraft } from "./drafts/keepDraft.js";
import { useHookForm } from "./hookForm/useHookForm.js";
import type { FormOptions, SchemaFormHandle } from "./options.js";
import { createPublicControl, followOutsideChange } from "./store/followHookForm.js";
import { followProps } from "./store/followProps.js";
import { FormStore, type StoreSettings } from "./store/FormStore.js";
import { replaceValue, resetValue, takeOptions } from "./store/load.js";
import { submit, toFieldError } from "./store/submit.js";
import { useLatestProps } from "./useLatestProps.js";
import { cancelChecks } from "./validation/checks.js";
import type { FormEnvironment } from "./views/context.js";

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

  const settings: StoreSettings = {
    ...options,
    model: compiled ?? model,
    context,
    messages,
    hasWidget: (name) => Object.hasOwn(inputs.widgets, name),
  };

  const [{ store, control }] = useState(() => {
    const created = new FormStore(settings, followOutsideChange);
    return { store: created, control: createPublicControl(created) };
  });
  const form = useHookForm(control);
  const latest = useLatestProps(options, (source, found) => takeOptions(store, source, found));

  useLayoutEffect(() => () => cancelChecks(store.tree.root), [store]);
  useLayoutEffect(() => followProps(store, settings));
  useLayoutEffect(() => {
    if (draftKey === undefined || isReadOnly) return undefined;
    return keepDraft(store, draftKey);
  }, [store, draftKey, isReadOnly]);

  const formId = useId();
  const environment = useMemo(
    () => ({
      ...latest,
      inputs,
      store,
      formId,
      messages,
      isReadOnly,
      timezone: context.timezone,
      typeContext: typeContext(context),
    }),
    [latest, inputs, store, formId, messages, isReadOnly, context],
  );
  const handle = useMemo(
    (): SchemaFormHandle => ({
      getValue: () => store.tree.root.payload,
      setValue: (value) => replaceValue(store, value),
      resetValue: () => resetValue(store),
      isDirty: () => store.isDirty,
      async validate() {
        await store.validate([store.tree.root]);
        return store.state.get().errors.map(toFieldError);
      },
      submit: () => submit(store, form),
      form,
    }),
    [store, form],
  );
  return { environment, handle, error };
}
