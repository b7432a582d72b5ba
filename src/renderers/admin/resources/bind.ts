import { getOwn } from "../../../base/objects.js";
import {
  ProviderError,
  toProviderError,
  ValueNeededError,
} from "../../../data/providers/errors.js";
import { getEach } from "../../../data/providers/getMany.js";
import {
  isId,
  type CallOptions,
  type DataProvider,
  type DataRecord,
  type Id,
  type ListResult,
  type ReadOptions,
} from "../../../data/providers/provider.js";
import type { AggregateGroup, AggregateQuery, Query } from "../../../data/query.js";
import type { AdminMessages } from "../../../i18n/en/admin.js";
import type { Model } from "../../../schema/model/model.js";
import { SchemaError } from "../../../schema/SchemaError.js";
import { withLabels } from "../references/withLabels.js";
import { writeRoute, type Scope } from "../routing/routes.js";
import type { Catalog, Entry } from "./catalog.js";
import { labelReader } from "./recordLabel.js";
import { checkedList } from "../../../data/providers/remote/checkedList.js";
import { aggregateRecords, queryRecords } from "../../../data/providers/queryRecords.js";
import { defaultLocalLimit } from "../../../data/providers/remote/listRemote.js";
import { offers } from "../../../data/providers/shortcuts.js";
import type { SignedIn } from "../auth/AuthStore.js";
import { readAll } from "../list/readAll.js";
import { joinFilters } from "./permanentFilters.js";

export interface Binding {
  catalog: Catalog;
  messages: AdminMessages;
  locale: string;
  timezone: string;
  translate: (text: string) => string;
}

/** One resource's records, with the provider's calls already told which resource is meant. */
export interface Bound extends Omit<Entry, "model">, Pick<Binding, "messages" | "translate"> {
  entry: Entry;
  model: Model;
  scope: Scope;
  /** The list's path, which also names the resource in the cache. */
  path: string;
  /** Such as "New customer". */
  createLabel: string;
  /** The provider runs queries itself, so its answers need no check. */
  isLocal: boolean;
  provider: DataProvider;
  signedIn: SignedIn;
  callOptions: CallOptions;
  idOf: (record: DataRecord) => Id | undefined;
  labelOf: (record: DataRecord) => string;
  pathOf: (screen: "show" | "edit" | "duplicate", id: Id) => string;
  list: (query: Query, signal?: AbortSignal) => Promise<ListResult>;
  /** By the provider's own, or else from all the matching records. */
  aggregate: (query: AggregateQuery, signal?: AbortSignal) => Promise<AggregateGroup[]>;
  get: (id: Id, signal?: AbortSignal) => Promise<DataRecord>;
  getMany: (ids: readonly Id[], signal?: AbortSignal) => Promise<DataRecord[]>;
  create: (record: DataRecord) => Promise<DataRecord>;
  update: (id: Id, record: DataRecord, previous: DataRecord) => Promise<DataRecord>;
  remove: (id: Id) => Promise<void>;
}

/** Where no record was named, "not found" can only mean a wrong URL, which the message gives. */
function blameAddress(thrown: unknown): never {
  const { kind, message } = toProviderError(thrown);
  throw kind === "notFound"
    ? new ProviderError("other", message, { detail: message, cause: thrown })
    : thrown;
}

function without(filters: Query["filters"] = {}, dropped: object): Query["filters"] {
  return Object.fromEntries(
    Object.entries(filters).filter(([key]) => !Object.hasOwn(dropped, key)),
  );
}

/** Undefined for a resource that doesn't exist or whose schema can't be used. */
export function bind(
  binding: Binding,
  { resource: name, parentId, ancestorIds }: Scope,
): Bound | undefined {
  const { catalog, messages, locale, timezone, translate } = binding;
  const entry = catalog.entries.get(name);
  if (!entry || entry.model instanceof SchemaError) return undefined;
  const { definition, identifier, model, singularLabel } = entry;
  const { provider, signedIn } = catalog;
  const scope = { resource: name, parentId, ancestorIds };
  const { versionField } = definition;
  const options: CallOptions = {
    identifier,
    versionField,
    parentId,
    ancestorIds,
    model,
    locale,
    timezone,
  };
  const readLabel = labelReader(definition, model.root);

  function idOf(record: DataRecord): Id | undefined {
    const id = getOwn(record, identifier);
    return isId(id) ? id : undefined;
  }

  const limit = provider.isLocal ? undefined : defaultLocalLimit;
  const permanent = entry.filters;

  /** The query with the permanent filters, and those of its own that are left to apply here. */
  function narrow<Asked extends Pick<Query, "filters">>(
    query: Asked,
  ): { sent: Asked; left?: Query["filters"] } {
    if (Object.keys(permanent).length === 0) return { sent: query };
    const { joined, left } = joinFilters(permanent, query.filters);
    return {
      sent: { ...query, filters: joined },
      left: Object.keys(left).length > 0 ? left : undefined,
    };
  }

  async function optionsFor(query: Query, signal: AbortSignal | undefined): Promise<ReadOptions> {
    const targetOf = (resource: string): Bound | undefined => bind(binding, { resource });
    const labelled = provider.isLocal
      ? await withLabels({ model, definition }, query, targetOf)
      : model;
    return { ...options, model: labelled, signal };
  }

  const bound: Bound = {
    ...entry,
    entry,
    model,
    scope,
    idOf,
    isLocal: provider.isLocal === true,
    provider,
    signedIn,
    callOptions: options,
    messages,
    translate,
    label: translate(entry.label),
    path: writeRoute({ ...scope, screen: "list" }),
    createLabel:
      singularLabel === undefined
        ? messages.newRecord
        : messages.newOfKind(translate(singularLabel)),
    labelOf(record) {
      const id = idOf(record);
      const byId = typeof id === "number" ? messages.recordById(String(id)) : id;
      return readLabel(record) || (byId ?? messages.record);
    },
    pathOf: (screen, id) => writeRoute({ ...scope, screen, id }),
    async list(query, signal) {
      const { sent, left } = narrow(query);
      const reading = await optionsFor(query, signal);
      if (!left)
        return signedIn(() => checkedList(provider, name, sent, reading)).catch(blameAddress);
      const all = await readAll(
        bound,
        { ...query, filters: without(query.filters, left) },
        { signal, limit, isConfirmed: false },
      );
      return queryRecords(
        all,
        { filters: left, page: query.page, perPage: query.perPage },
        { ...options, signal },
      );
    },
    async aggregate(query, signal) {
      const { sent, left } = narrow(query);
      if (!left && offers(provider, "aggregate")) {
        const reading = await optionsFor(query, signal);
        return signedIn(async () => (await provider.aggregate?.(name, sent, reading)) ?? []);
      }
      const { search, filters, ...rest } = query;
      return aggregateRecords(await readAll(bound, { search, filters }, { signal, limit }), rest, {
        ...options,
        signal,
      });
    },
    get: (id, signal) => signedIn(() => provider.get(name, id, { ...options, signal })),
    getMany: (ids, signal) =>
      signedIn(
        () =>
          provider.getMany?.(name, ids, { ...options, signal }) ??
          getEach(provider, name, ids, { ...options, signal }),
      ),
    create: (record) => signedIn(() => provider.create(name, record, options)).catch(blameAddress),
    update: (id, record, previous) =>
      signedIn(() => provider.update(name, id, record, previous, options)).catch(
        (error: unknown) => {
          throw error instanceof ValueNeededError
            ? new ValueNeededError(error.keys, messages.valueNeeded)
            : error;
        },
      ),
    remove: (id) => signedIn(() => provider.remove(name, id, options)),
  };
  return bound;
}
