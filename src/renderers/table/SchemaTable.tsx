"use client";

import { forwardRef, useMemo, useState, type ReactNode, type Ref, type RefAttributes } from "react";
import { validationMessages } from "../../i18n/en/validation.js";
import type { SchemaSource } from "../../schema/model/model.js";
import type { FieldType } from "../../schema/types/FieldType.js";
import type { CheckedTableProps, Columns } from "./schema/checkedProps.js";
import { SchemaError } from "../../schema/SchemaError.js";
import { useStableValue } from "../../ui/hooks/useStableValue.js";
import { useLocale, useMessages, useTimezone, useTranslate } from "../../ui/settings.js";
import { SchemaErrorView } from "../SchemaErrorView.js";
import { useModel } from "../useModel.js";
import type { TableHandle } from "./instance/features.js";
import { ScopeContext, type SchemaTableScope } from "./schema/context.js";
import { checkColumns } from "./schema/fieldsToShow.js";
import { ModelTable } from "./schema/ModelTable.js";
import type { SchemaTableProps } from "./schema/props.js";
import { RemoteLabels } from "./schema/RemoteLabels.js";

function SchemaTableWithRef<Row extends object>(
  props: SchemaTableProps<Row>,
  ref: Ref<TableHandle<Row>>,
): ReactNode {
  const { optionSources, identifier = "id" } = props;
  const { model, error } = useModel(props.schema, props);
  const locale = useLocale(props.locale);
  const timezone = useTimezone(props.timezone);
  const messages = useMessages("validation", validationMessages);
  const translate = useTranslate();
  const context = useMemo(
    () => ({ locale, timezone, messages, translate }),
    [locale, timezone, messages, translate],
  );
  const [stores] = useState((): Pick<SchemaTableScope, "labels" | "drafts"> => ({
    labels: new RemoteLabels(),
    drafts: new Map(),
  }));
  const widgets = useStableValue(props.widgets);
  const scope = useMemo(
    () => model && { model, context, optionSources, widgets, ...stores },
    [model, context, optionSources, widgets, stores],
  );
  if (error) return <SchemaErrorView error={error} />;

  const ownKeys = [
    ...Object.keys(props.cells ?? {}),
    ...(typeof identifier === "string" ? [identifier] : []),
  ];
  const columnErrors = checkColumns(model.root, props.columns ?? [], ownKeys);
  if (columnErrors.length > 0) return <SchemaErrorView error={new SchemaError(columnErrors)} />;
  return (
    <ScopeContext.Provider value={scope}>
      <ModelTable {...props} handleRef={ref} />
    </ScopeContext.Provider>
  );
}

/** The type of `SchemaTable`, with the type parameters that `forwardRef` would drop. */
export type SchemaTableComponent = <
  Row extends object,
  const Source extends SchemaSource = SchemaSource,
  const Given extends Columns = readonly [],
  Cell extends string = never,
  const Editable extends readonly string[] = readonly string[],
  Id extends string = "id",
  Types extends FieldType = never,
>(
  props: CheckedTableProps<
    SchemaTableProps<Row> & RefAttributes<TableHandle<Row>>,
    Row,
    Source,
    Given,
    Cell,
    Editable,
    Id,
    Types
  >,
) => ReactNode;

/**
 * A table whose columns, formats, sorting and filters come from a schema. Its `ref` gets a
 * `TableHandle`.
 */
export const SchemaTable = /* @__PURE__ */ forwardRef(SchemaTableWithRef) as SchemaTableComponent;
