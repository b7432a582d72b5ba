"use client";

import { useMemo, type ReactNode, type SyntheticEvent } from "react";
import { pathToName } from "../../../base/path.js";
import { positionKey } from "../../../data/openapi/identifier.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { childOf } from "../../../schema/model/children.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import type { IconName } from "../../../ui/icons.js";
import type { CellContext, SchemaTableProps } from "../../table/schema/props.js";
import { SchemaTable } from "../../table/SchemaTable.js";
import { useDelete } from "../record/useDelete.js";
import { referenceFields } from "../references/referenceFields.js";
import { ReferenceLinks } from "../references/ReferenceLinks.js";
import { useOptionSources } from "../references/useOptionSources.js";
import type { Bound } from "../resources/bind.js";
import type { AdminAction } from "../resources/resource.js";
import { AdminLink } from "../routing/Link.js";
import { useAdmin, useAdminMessages } from "../state/context.js";
import type { RowsState } from "./useRows.js";
import { leavesOf } from "../../../data/records/leaves.js";
import { permittedActions, RecordActions } from "../actions/ActionButtons.js";
import { useCellEditing } from "./useCellEditing.js";

function RowActions({ resource, row }: { resource: Bound; row: DataRecord }): ReactNode {
  const messages = useAdminMessages();
  const remove = useDelete(resource.scope);
  const id = resource.idOf(row);
  if (id === undefined) return null;
  const label = resource.labelOf(row);
  const link = (screen: "show" | "edit", name: string, icon: IconName): ReactNode =>
    resource.can(screen, row) && (
      <AdminLink
        variant="icon"
        size="s"
        to={resource.pathOf(screen, id)}
        aria-label={name}
        title={name}
      >
        <Icon name={icon} />
      </AdminLink>
    );
  const deleteName = messages.deleteRecord(label);
  return (
    <div className="ft-admin-row-actions">
      <RecordActions isInRow resource={resource} record={row} id={id} />
      {link("edit", messages.editRecord(label), "pencil")}
      {resource.can("delete", row) && (
        <Button
          variant="icon"
          size="s"
          icon="trash"
          aria-label={deleteName}
          title={deleteName}
          // A double-click's second click would land on the row that has moved up.
          onClick={({ detail }) => detail > 1 || remove(row)}
        />
      )}
      {link("show", messages.openRecord(label), "chevronEnd")}
    </div>
  );
}

/** Whether any row on screen allows an action. Until there are rows, whether the operation exists. */
export function canOnSome(resource: Bound, action: AdminAction, { rows }: RowsState): boolean {
  return rows.length === 0 ? resource.can(action) : rows.some((row) => resource.can(action, row));
}

type Cells = NonNullable<SchemaTableProps<DataRecord>["cells"]>;

/** A field that `can` hides in some records says so in their rows. */
function maskOf(resource: Bound): SchemaTableProps<DataRecord>["maskCell"] {
  const fieldKeys = new Map(
    leavesOf(resource.model.root).map(({ name, path }) => [name, String(path[0])]),
  );
  const hidden = <span className="ft-admin-muted">{resource.messages.hiddenValue}</span>;
  return (row, columnKey) => {
    const key = fieldKeys.get(columnKey);
    return key === undefined || resource.shows(key, row) ? undefined : hidden;
  };
}

interface RecordTableProps extends Partial<SchemaTableProps<DataRecord>> {
  resource: Bound;
  state: RowsState;
}

/** A resource's rows, with links for references and each row's own actions. */
export function RecordTable({ resource, state, ...rest }: RecordTableProps): ReactNode {
  const { navigate } = useAdmin().navigation;
  const optionSources = useOptionSources(resource);
  const editing = useCellEditing(resource);
  const { root } = resource.model;
  const {
    identifier,
    definition: { table },
  } = resource;
  const maskCell = useMemo(() => maskOf(resource), [resource]);
  const cells = useMemo((): Cells => {
    const links = referenceFields(root)
      .filter(({ isInList }) => !isInList)
      .map(({ path, target }) => [
        pathToName(path),
        ({ value }: CellContext<DataRecord>): ReactNode => (
          <ReferenceLinks target={target} value={value} />
        ),
      ]);
    // An id is no quantity, and must not read "1,002".
    const id = ({ value, text }: CellContext<DataRecord>): ReactNode =>
      typeof value === "number" ? String(value) : text;
    const node = childOf(root, identifier);
    const isNumbered = node?.kind === "scalar" && node.valueType === "number";
    return {
      ...(isNumbered && { [identifier]: id }),
      ...Object.fromEntries(links),
      ...table?.cells,
    };
  }, [root, identifier, table?.cells]);

  function open(row: DataRecord, { target }: SyntheticEvent): void {
    // A click there may be the first of the two that open the cell's editor.
    if (target instanceof Element && target.closest("[data-editable]")) return;
    const id = resource.idOf(row);
    const screen = (["show", "edit"] as const).find((action) => resource.can(action, row));
    if (id !== undefined && screen) navigate(resource.pathOf(screen, id));
  }

  const opens = canOnSome(resource, "show", state) || canOnSome(resource, "edit", state);
  const hasActions =
    resource.identifier !== positionKey &&
    (opens ||
      canOnSome(resource, "delete", state) ||
      permittedActions(resource, state.rows).length > 0);
  return (
    <SchemaTable
      aria-label={resource.label}
      {...table}
      schema={resource.model}
      identifier={resource.identifier}
      {...editing}
      data={state.rows}
      totalRecords={state.total}
      loading={state.isLoading}
      refreshing={state.isRefreshing}
      cells={cells}
      maskCell={maskCell}
      optionSources={optionSources}
      hover={opens}
      onRowClick={opens ? open : undefined}
      rowActions={hasActions ? (row) => <RowActions resource={resource} row={row} /> : undefined}
      {...rest}
    />
  );
}
