"use client";

import { useContext, useMemo, type ReactNode } from "react";
import { ControlsContext, useControls, type Controls } from "../fields/controls.js";
import type { Messages } from "../i18n/messages.js";
import type { FieldType } from "../schema/types/FieldType.js";
import { ComponentsContext, useComponents, type Components } from "../ui/components.js";
import { useStableValue } from "../ui/hooks/useStableValue.js";
import { SettingsContext, type Settings } from "../ui/settings.js";
import { FieldTypesContext, WidgetsContext } from "./types/context.js";
import { useFieldTypes } from "./types/useFieldTypes.js";
import type { Widgets } from "./types/WidgetProps.js";

export interface FormtableProviderProps extends Settings {
  /** Replaces parts everywhere below. Define each outside a render, or it is mounted anew each time. */
  components?: Partial<Components>;
  /** Replaces the markup of the built-in inputs, which keep their behaviour. Define each outside a render. */
  controls?: Partial<Controls>;
  /** The app's own field types, from `defineFieldType`. One with an outer provider's name replaces it. */
  fieldTypes?: readonly FieldType[];
  /** Inputs by a field type's name or a `widget` hint, for forms, cell editing and bulk edit. */
  widgets?: Widgets;
  /** The part of the app to which these settings apply. */
  children?: ReactNode;
}

function mergeMessages(
  outer: Messages | undefined,
  inner: Messages | undefined,
): Messages | undefined {
  if (!outer || !inner) return inner ?? outer;
  return {
    input: { ...outer.input, ...inner.input },
    validation: { ...outer.validation, ...inner.validation },
    form: { ...outer.form, ...inner.form },
    table: { ...outer.table, ...inner.table },
    data: { ...outer.data, ...inner.data },
    admin: { ...outer.admin, ...inner.admin },
  };
}

/** Sets the locale, zone, texts, parts and field types for everything inside. An inner provider adds to an outer one. */
export function FormtableProvider(props: FormtableProviderProps): ReactNode {
  const { locale, timezone, messages, translate, children } = props;
  const outer = useContext(SettingsContext);
  const settings = useMemo(
    () => ({
      locale: locale ?? outer.locale,
      timezone: timezone ?? outer.timezone,
      messages: mergeMessages(outer.messages, messages),
      translate: translate ?? outer.translate,
    }),
    [outer, locale, timezone, messages, translate],
  );
  const components = useStableValue({ ...useComponents(), ...props.components });
  const controls = useStableValue({ ...useControls(), ...props.controls });
  const fieldTypes = useFieldTypes(props.fieldTypes);
  const widgets = useStableValue({ ...useContext(WidgetsContext), ...props.widgets });
  return (
    <SettingsContext.Provider value={settings}>
      <ComponentsContext.Provider value={components}>
        <FieldTypesContext.Provider value={fieldTypes}>
          <WidgetsContext.Provider value={widgets}>
            <ControlsContext.Provider value={controls}>{children}</ControlsContext.Provider>
          </WidgetsContext.Provider>
        </FieldTypesContext.Provider>
      </ComponentsContext.Provider>
    </SettingsContext.Provider>
  );
}
