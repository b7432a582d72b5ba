"use client";

import { useMemo, useState, type ReactNode } from "react";
import { Loader } from "../../../base/Loader.js";
import { sortSteps } from "../../../data/engine/compareRows.js";
import { Job } from "../../../data/engine/Job.js";
import type { Matches } from "../../../data/engine/rowList.js";
import { schemaColumn } from "../../../data/engine/schemaColumn.js";
import type { Query } from "../../../data/query.js";
import { useControlled } from "../../../ui/hooks/useControlled.js";
import { startLoading, useLoaded } from "../../../ui/hooks/useLoaded.js";
import { useStableCallback } from "../../../ui/hooks/useStableCallback.js";
import { useStableValue } from "../../../ui/hooks/useStableValue.js";
import { LoadFailure } from "../../../ui/lazyPart.js";
import { withToggled, type GroupExpansion } from "../grouping/expansion.js";
import type { ServerAnswer } from "../grouping/ServerGroupsLoader.js";
import type { Listing, TableSource } from "../instance/source.js";
import type { TableProps } from "../props.js";
import type { RowId } from "../rowIds.js";
import { useScope } from "./context.js";
import type { TableField } from "./fieldsToShow.js";
import type { SchemaTableProps } from "./props.js";

const loader = new Loader(() => import("../grouping/index.js"));

const allClosed: GroupExpansion = { all: false };

interface GroupingInput<Row> {
  props: SchemaTableProps<Row>;
  query: Query;
  fields: readonly TableField[];
  matching: Job<Matches>;
  idOf: (row: Row) => RowId;
  change: (part: Query) => void;
}

interface Grouped<Row extends object> extends Pick<TableSource<Row>, "groupItems"> {
  /** Every matching row at hand, group by group. */
  listing?: Job<Listing<Row>>;
  /** Laid over the table's props while the groups are awaited, or have failed. */
  state?: Partial<TableProps<Row>>;
  tools?: ReactNode;
}

/** Groups the rows as the query says. A table that is never grouped downloads nothing for it. */
export function useGrouping<Row extends object>(input: GroupingInput<Row>): Grouped<Row> {
  const { props, query, fields, matching, idOf, change } = input;
  const { data, server, virtual } = props;
  const { model, context } = useScope();
  const { root } = model;
  const isServer = props.totalRecords !== undefined;
  const isPossible = !isServer || server !== undefined;
  const groupable = isPossible && (props.groupable ?? false);
  const groupBy = useStableValue(isPossible ? (query.groupBy ?? []) : []);
  const sort = useStableValue(query.sort ?? []);
  const isWanted = groupable !== false || groupBy.length > 0;
  const { module, status } = useLoaded(loader, isWanted);

  const [answer, setAnswer] = useState<ServerAnswer<Row>>();
  const [expansion, setExpansion] = useControlled(
    useStableValue(props.groupExpansion),
    props.defaultGroupExpansion ?? allClosed,
    props.onGroupExpansionChange,
  );
  const onExpansionChange = useStableCallback(setExpansion);
  const onToggle = useStableCallback((id: string) => setExpansion(withToggled(expansion, id)));

  const scope = useMemo(
    () => ({ fields, root, context, isServer }),
    [fields, root, context, isServer],
  );
  const order = useMemo(() => {
    const levels = module?.toLevels(groupBy, scope) ?? [];
    return levels.length > 0 ? { levels, sort, locale: context.locale } : undefined;
  }, [module, groupBy, scope, sort, context]);
  const serverQuery = useStableValue({
    search: query.search,
    filters: query.filters,
    totals: Object.fromEntries(fields.flatMap(({ key, total }) => (total ? [[key, total]] : []))),
  });

  const tree = useMemo(() => {
    if (!module || !order) return undefined;
    if (isServer) return answer?.groups && new Job(answer.groups.tree());
    const steps = sortSteps(order.sort, (key) => schemaColumn(root, key, context));
    return new Job(module.localGroups({ data, matching, steps, columns: fields }, order));
  }, [module, order, isServer, answer, data, matching, fields, root, context]);
  const listing = useMemo(() => {
    const options = { expansion, onToggle, isPaged: !virtual, idOf, server: answer?.groups };
    return module && tree && new Job(module.groupedListing(tree, options));
  }, [module, tree, expansion, onToggle, virtual, idOf, answer]);

  if (!isWanted) return {};
  if (status === "failed") return { tools: <LoadFailure onRetry={() => startLoading(loader)} /> };
  if (!module) return groupBy.length > 0 ? { state: { loading: true } } : {};

  const controls = {
    levels: order?.levels ?? [],
    scope,
    groupable,
    onChange: (next: Query["groupBy"]) => change({ groupBy: next }),
  };
  const asking = order && isServer && server && { server, order, query: serverQuery };
  return {
    listing,
    state: asking && !props.error ? module.stateOf(answer, asking) : undefined,
    groupItems: (key, messages) => module.groupItems(controls, key, messages),
    tools: (
      <>
        <module.GroupTools {...controls} {...{ expansion, onExpansionChange }} />
        {asking && (
          <module.ServerGroupsLoader
            {...asking}
            revision={server.revision ?? data}
            onAnswer={setAnswer}
          />
        )}
      </>
    ),
  };
}
