"use client";

import { createContext, useContext, useState, type ReactNode } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { Button } from "../../../ui/Button.js";
import { Icon } from "../../../ui/Icon.js";
import type { BulkActionsContext } from "../../table/props.js";
import { BulkDialog, type BulkRequest } from "../bulk/BulkDialog.js";
import { ExportButton } from "../csv/ExportButton.js";
import { ImportButton } from "../csv/ImportButton.js";
import { ListTable } from "../list/ListTable.js";
import { LookUp } from "../list/LookUp.js";
import { canOnSome } from "../list/RecordTable.js";
import { useList } from "../list/useList.js";
import { Page } from "../parts/Page.js";
import { Failure, Forbidden, StaleNotice, State } from "../parts/States.js";
import { useParentCrumbs } from "../parts/useCrumbs.js";
import type { Bound } from "../resources/bind.js";
import { hasStartScreen } from "../resources/catalog.js";
import { useResource } from "../resources/useResource.js";
import { AdminLink } from "../routing/Link.js";
import { writeRoute, type Scope } from "../routing/routes.js";
import { useAdminMessages } from "../state/context.js";
import { permittedActions, SelectionActions } from "../actions/ActionButtons.js";
import { useViews } from "../views/useViews.js";
import { ViewMenu } from "../views/ViewMenu.js";

// The table's empty and error views are components, which would lose focus if redefined on each render.
const NoRowsContext = createContext<ReactNode>(null);

function NoRows(): ReactNode {
  return useContext(NoRowsContext);
}

function Records({ resource }: { resource: Bound }): ReactNode {
  const messages = useAdminMessages();
  const list = useList(resource.scope);
  const { query, error, refetch } = list;
  const views = useViews(resource, query);
  const [bulk, setBulk] = useState<BulkRequest>();
  const canEdit = canOnSome(resource, "edit", list);
  const canDelete = canOnSome(resource, "delete", list);
  const hasFailed = error !== undefined && list.rows.length === 0;

  const noRows = error ? (
    <Failure error={error} onRetry={refetch}>
      {(error.kind === "tooManyRows" || error.kind === "invalid") && (
        <Button onClick={() => list.setQuery({})}>{messages.resetList}</Button>
      )}
    </Failure>
  ) : (
    <State
      title={messages.emptyList}
      advice={resource.can("import") ? messages.emptyListAdvice : undefined}
    />
  );

  function bulkActions({ selection, clear, getRows }: BulkActionsContext<DataRecord>): ReactNode {
    // Groups show other rows than the list's page.
    const rows = query.groupBy?.length ? getRows() : list.rows;
    const shownIds = new Set(rows.map((row) => String(resource.idOf(row))));
    const chosen = { selection, query, shownIds, onDone: clear };
    const ask = (action: BulkRequest["action"]) => (): void => setBulk({ action, ...chosen });
    return (
      <>
        <SelectionActions resource={resource} chosen={chosen} rows={rows} />
        {resource.can("export") && (
          <ExportButton resource={resource} query={query} selection={selection} />
        )}
        {canEdit && (
          <Button size="s" icon="pencil" onClick={ask("edit")}>
            <span className="ft-table-tool-name">{messages.edit}</span>
          </Button>
        )}
        {canDelete && (
          <Button size="s" variant="danger" icon="trash" onClick={ask("delete")}>
            <span className="ft-table-tool-name">{messages.delete}</span>
          </Button>
        )}
      </>
    );
  }

  return (
    <NoRowsContext.Provider value={noRows}>
      {error && !hasFailed && <StaleNotice error={error} onRetry={refetch} />}
      <ListTable
        resource={resource}
        state={list}
        query={query}
        onQueryChange={list.setQuery}
        error={hasFailed}
        errorComponent={NoRows}
        emptyComponent={NoRows}
        multiSort
        columnMenu
        layout={views.layout}
        onLayoutChange={views.setLayout}
        selectable={canEdit || canDelete || permittedActions(resource, list.rows).length > 0}
        bulkActions={bulkActions}
        toolbar={
          <>
            {resource.definition.views !== false && <ViewMenu views={views} />}
            {resource.can("export") && <ExportButton resource={resource} query={query} />}
          </>
        }
      />
      {list.isLowerBound && <p className="ft-admin-muted">{messages.totalUnknown}</p>}
      {bulk && <BulkDialog resource={resource} request={bulk} onClose={() => setBulk(undefined)} />}
    </NoRowsContext.Provider>
  );
}

/** A resource's records, with search, filters, sort and page in the URL. */
export function ListScreen(scope: Scope): ReactNode {
  const resource = useResource(scope);
  const crumbs = useParentCrumbs(resource);
  if (!hasStartScreen(resource.entry)) {
    return (
      <Page title={resource.label} crumbs={crumbs}>
        <Forbidden />
      </Page>
    );
  }
  const actions = resource.can("create") && (
    <>
      {resource.can("import") && <ImportButton resource={resource} />}
      <AdminLink variant="primary" to={writeRoute({ ...resource.scope, screen: "create" })}>
        <Icon name="plus" />
        {resource.createLabel}
      </AdminLink>
    </>
  );
  const isListed = resource.can("list");
  return (
    <Page title={resource.label} crumbs={crumbs} actions={actions}>
      {isListed && <Records key={resource.path} resource={resource} />}
      {!isListed && resource.can("show") && <LookUp resource={resource} />}
    </Page>
  );
}
