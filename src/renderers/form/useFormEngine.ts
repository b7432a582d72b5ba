"use client";

import { useContext, useId, useLayoutEffect, useMemo, useState } from "react";
import { useForm } from "react-hook-form";
import { formMessages } from "../../i18n/en/form.js";
import {
  SettingsContext,
  useLocale,
  useMessages,
  useNamedTimezone,
} from "../../i18n/react/context.js";
import { buildModel } from "../../schema/build.js";
import { logicChecks } from "../../schema/expressions/logicChecks.js";
import { formatChecks } from "../../schema/json/formatChecks.js";
import { matchesFormat } from "../../schema/json/formats.js";
import { kindContext } from "../../schema/kinds/context.js";
import type { SchemaSource } from "../../schema/model.js";
import type { SchemaError } from "../../schema/SchemaError.js";
import { useModel } from "../useModel.js";
import type { FormEnvironment } from "./context.js";
import { extras } from "./onDemand.js";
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

formatChecks.provide({ matchesFormat });

/** Everything behind SchemaForm and useSchemaForm. It causes no render when a value changes. */
export function useFormEngine(schema: SchemaSource, options: FormOptions<unknown>): FormEngine {
  const { draftKey, isReadOnly = false } = options;
  const { model: compiled, error } = useModel(schema, options, logicChecks);
  // While the schema is broken the last good one stays, and with it whatever has been typed.
  const [model, setModel] = useState(() => compiled ?? buildModel({ type: "object" }, {}, {}));
  if (compiled && compiled.root !== model.root) setModel(compiled);

  const locale = useLocale(options.locale);
  const timezone = useNamedTimezone(options.timezone);
  const { messages: catalogue, translate } = useContext(SettingsContext);
  const messages = useMessages("form", formMessages);
  const context = useMemo(
    () => ({ locale, timezone, messages: catalogue, translate }),
    [locale, timezone, catalogue, translate],
  );
  const steady = useSteadyProps(options);
  const settings: StoreSettings = {
    ...options,
    model: compiled ?? model,
    context,
    messages,
    hasWidget: (name) => Object.hasOwn(options.widgets ?? {}, name),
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
    if (extras.loaded) return extras.loaded.keepDraft(store, draftKey);
    const started = extras.load().then(
      ({ keepDraft }) => keepDraft(store, draftKey),
      () => store.publish({ draft: "failed" }),
    );
    return () => void started.then((stop) => stop?.());
  }, [store, draftKey, isReadOnly]);

  const formId = useId();
  const environment = useMemo(
    () => ({
      ...steady,
      store,
      formId,
      messages,
      isReadOnly,
      timezone: context.timezone,
      kindContext: kindContext(context),
    }),
    [steady, store, formId, messages, isReadOnly, context],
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
