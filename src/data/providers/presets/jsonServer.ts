import type { Filter } from "../../query.js";
import type { Params } from "../http/client.js";
import { boundParams, jsonServerFilter } from "../remote/restDialect.js";
import { isMoment } from "./columns.js";
import { commaList } from "./filters.js";
import type { Call, Preset } from "./preset.js";

// Both versions compare moments as text, which is wrong as soon as their offsets differ.

export const jsonServer0: Preset = {
  params: {},
  filter: (key, filter, call) => (isMoment(key, call) ? undefined : jsonServerFilter(key, filter)),
  updateMethods: ["PUT"],
};

/** Version 1 reads "7" as a number, which then isn't equal to the id "7". */
function keepsItsType(value: unknown): boolean {
  if (typeof value !== "string") return true;
  return (
    value === value.trim() && Number.isNaN(Number(value)) && !/^(true|false|null)$/.test(value)
  );
}

/** The first betas skip `key:gte`, which is noticed. They would round the bound of `key_gte`, which isn't. */
function conditionFilter(key: string, filter: Filter, call: Call): Params | undefined {
  if (isMoment(key, call)) return undefined;
  switch (filter.op) {
    case "contains":
      return keepsItsType(filter.value) ? [[`${key}:contains`, filter.value]] : undefined;
    case "range":
      return boundParams(filter, (side, bound) => [`${key}:${side}`, bound]);
    case "anyOf": {
      const list = filter.values.every(keepsItsType) ? commaList(filter.values) : undefined;
      return list === undefined ? undefined : [[`${key}:in`, list]];
    }
    case "is":
      return [[`${key}:eq`, String(filter.value)]];
    case "empty":
      return undefined;
  }
}

export const jsonServer1: Preset = {
  params: { perPage: "_per_page", order: false, search: false },
  filter: conditionFilter,
  updateMethods: ["PUT"],
};
