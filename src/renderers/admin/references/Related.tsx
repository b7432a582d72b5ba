"use client";

import { useState, type ReactNode } from "react";
import { pathToName } from "../../../base/path.js";
import type { Id, ListResult } from "../../../data/providers/provider.js";
import { defaultLocalLimit } from "../../../data/providers/remote/listRemote.js";
import type { Query } from "../../../data/query.js";
import { queryToParams } from "../../../data/queryUrl.js";
import { leavesOf } from "../../../data/records/leaves.js";
import { plainLabel } from "../../../schema/model/plainLabel.js";
import type { ColumnConfig } from "../../../schema/sources/config/format.js";
import { Icon } from "../../../ui/Icon.js";
import { useTranslate } from "../../../ui/settings.js";
import { readAll } from "../list/readAll.js";
import { RecordTable } from "../list/RecordTable.js";
import { useRows } from "../list/useRows.js";
import { Failure } from "../parts/States.js";
import { bind, type Binding, type Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { AdminLink } from "../routing/Link.js";
import { idsAbove, scopeUnder, withSearch, writeRoute, type Scope } from "../routing/routes.js";
import { useAdminMessages } from "../state/context.js";
import { referenceFields, valuesAlong, type ReferenceField } from "./referenceFields.js";

interface Relation {
  resource: Bound;
  /** Undefined for a nested resource, all of whose records belong to the open one. */
  field: ReferenceField | undefined;
  /** The resource refers to the open one through other fields too. */
  isOneOfSeveral: boolean;
}

function relationsOf(binding: Binding, scope: Scope, id: Id): Relation[] {
  const target = scope.resource;
  return [...binding.catalog.entries.values()].flatMap(
    ({ name, definition: { parent } }): Relation[] => {
      if (parent !== undefined && parent !== target) return [];
      const ids = parent === undefined ? [] : [...idsAbove(scope), id];
      const resource = bind(binding, scopeUnder(name, ids));
      if (!resource?.can("list")) return [];
      if (parent !== undefined) return [{ resource, field: undefined, isOneOfSeveral: false }];
      const fields = referenceFields(resource.model.root).filter(
        (field) => field.target === target,
      );
      return fields.map((field) => ({ resource, field, isOneOfSeveral: fields.length > 1 }));
    },
  );
}

/** A query can't look into a list's items, so such references are found by going through the records. */
function scanner(resource: Bound, field: ReferenceField, id: Id): Bound["list"] {
  return async ({ sort, page = 1, perPage = 10 }, signal): Promise<ListResult> => {
    const all = await readAll(
      resource,
      { sort },
      { signal, limit: defaultLocalLimit, isConfirmed: false },
    );
    const rows = all.filter((record) =>
      valuesAlong(record, field.path).some(({ value }) => String(value) === String(id)),
    );
    return { rows: rows.slice((page - 1) * perPage, page * perPage), total: rows.length };
  };
}

/** The usual columns, without the one that would say the same in each row. */
function columnsWithout(
  { definition, model: { root } }: Bound,
  key: string | undefined,
): (string | ColumnConfig)[] | undefined {
  const scalars = leavesOf(root).filter(({ node }) => node.kind === "scalar");
  const usual = definition.table?.columns ?? root.hints.columns ?? scalars.map(({ name }) => name);
  const others = usual.filter(
    (column) => (typeof column === "string" ? column : column.key) !== key,
  );
  return others.length > 0 ? others : undefined;
}

function RelatedList({ resource, field, isOneOfSeveral, id }: Relation & { id: Id }): ReactNode {
  const messages = useAdminMessages();
  const translate = useTranslate();
  const [query, setQuery] = useState<Query>({
    sort: resource.definition.defaultQuery?.sort,
    page: 1,
    perPage: 10,
  });
  const key = field && pathToName(field.path);
  const filters: Query["filters"] =
    key === undefined ? {} : { [key]: { op: "anyOf", values: [id] } };
  const state = useRows(
    resource,
    { ...query, filters },
    field?.isInList ? scanner(resource, field, id) : undefined,
  );
  const through = field?.fields.map((one) => plainLabel(one, translate)).join(" / ") ?? "";
  const title = isOneOfSeveral ? messages.referredBy(resource.label, through) : resource.label;
  const search = queryToParams({ filters }).toString();
  const isEmpty = state.total === 0 && !state.isLoading;

  function body(): ReactNode {
    if (state.error && state.rows.length === 0)
      return <Failure error={state.error} onRetry={state.refetch} />;
    if (isEmpty) return <p className="ft-admin-muted">{messages.noRelated}</p>;
    return (
      <RecordTable
        resource={resource}
        state={state}
        aria-label={title}
        columns={columnsWithout(resource, key)}
        query={query}
        onQueryChange={setQuery}
        searchable={false}
        filterable={false}
        storageKey={undefined}
      />
    );
  }

  return (
    <section className="ft-admin-section">
      <div className="ft-admin-header">
        <h2 className="ft-admin-subtitle">{title}</h2>
        {!field?.isInList && (
          <div className="ft-admin-actions">
            {!isEmpty && (
              <AdminLink variant="quiet" size="s" to={withSearch(resource.path, search)}>
                {messages.viewAll}
              </AdminLink>
            )}
            {resource.can("create") && (
              <AdminLink
                variant="secondary"
                size="s"
                to={withSearch(writeRoute({ ...resource.scope, screen: "create" }), search)}
              >
                <Icon name="plus" />
                {resource.createLabel}
              </AdminLink>
            )}
          </div>
        )}
      </div>
      {body()}
    </section>
  );
}

/** The records that refer to one, or live under it. */
export function Related({ target, id }: { target: Scope; id: Id }): ReactNode {
  return relationsOf(useBinding(), target, id).map((relation) => (
    <RelatedList
      key={JSON.stringify([relation.resource.name, relation.field?.path])}
      {...relation}
      id={id}
    />
  ));
}
