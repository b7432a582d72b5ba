"use client";

import type { QueryClient } from "@tanstack/react-query";
import { useMemo } from "react";
import { isId, type DataRecord } from "../../../data/providers/provider.js";
import type { Option, OptionSource } from "../../../values/options.js";
import { bind, type Bound } from "../resources/bind.js";
import { useBinding } from "../resources/useResource.js";
import { useAdmin, type Admin } from "../state/context.js";
import { referenceQuery } from "./referenceQuery.js";

const perPage = 25;

function toSource(
  resource: Bound,
  client: QueryClient,
  createRelated: Admin["createRelated"] | undefined,
): OptionSource {
  const toOption = (record: DataRecord): Option => ({
    label: resource.labelOf(record),
    value: resource.idOf(record),
    record,
  });
  const canCreate =
    createRelated && resource.can("create") && resource.definition.parent === undefined;
  return {
    create: canCreate
      ? {
          label: resource.createLabel,
          run: () => createRelated(resource.name).then((record) => record && toOption(record)),
        }
      : undefined,
    async load({ search, page, signal }) {
      if (!resource.can("list")) return { options: [] };
      const sort = resource.definition.defaultQuery?.sort;
      const { rows, total } = await resource.list({ search, page, perPage, sort }, signal);
      return { options: rows.map(toOption), hasMore: page * perPage < total };
    },
    async lookup({ values }) {
      if (!resource.can("list") && !resource.can("show")) return [];
      const found = values.filter(isId).map(async (value) => {
        const record = await client.fetchQuery(referenceQuery(resource, value));
        return record && resource.can("show", record)
          ? [{ label: resource.labelOf(record), value, record }]
          : [];
      });
      return (await Promise.all(found)).flat();
    },
  };
}

/** Lets each `reference` field search its resource. The resource's own sources win. */
export function useOptionSources(
  { definition }: Bound,
  { offersCreate = false } = {},
): Record<string, OptionSource> {
  const { client, createRelated } = useAdmin();
  const binding = useBinding();
  const own = definition.form?.optionSources;
  return useMemo(() => {
    const sources = [...binding.catalog.entries.keys()].flatMap((name) => {
      const resource = bind(binding, { resource: name });
      return resource
        ? [[name, toSource(resource, client, offersCreate ? createRelated : undefined)] as const]
        : [];
    });
    return { ...Object.fromEntries(sources), ...own };
  }, [binding, client, own, offersCreate, createRelated]);
}
