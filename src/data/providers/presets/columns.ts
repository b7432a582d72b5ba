import type { ScalarNode } from "../../../schema/model/node.js";
import { momentBound, toDay, zoneOf } from "../../../schema/types/times.js";
import type { Filter } from "../../query.js";
import { leafNamed } from "../../records/leaves.js";
import { identifierOf, type CallOptions } from "../provider.js";

export function scalarNamed(key: string, { model }: CallOptions): ScalarNode | undefined {
  const node = model && leafNamed(model.root, key)?.node;
  return node?.kind === "scalar" ? node : undefined;
}

export function isReference(key: string, options: CallOptions): boolean {
  return scalarNamed(key, options)?.definition.isReference === true;
}

export function isMoment(key: string, options: CallOptions): boolean {
  return scalarNamed(key, options)?.definition.temporal === "moment";
}

/** Text is empty as "" too, which a server's test for null misses. */
export function isEmptyOnlyAsNull(key: string, options: CallOptions): boolean {
  const node = scalarNamed(key, options);
  if (!node) return false;
  const isTemporal = node.definition.temporal !== undefined;
  return isTemporal || node.valueType === "number" || node.valueType === "boolean";
}

export function isAlwaysFilled(key: string, options: CallOptions): boolean {
  if (key === identifierOf(options)) return true;
  const fields = options.model && leafNamed(options.model.root, key)?.fields;
  return fields?.every(({ required, node }) => required && !node.nullable) ?? false;
}

/** Turns days that bound a moment into their first and last instants. A server would take both for its midnight. */
export function withWholeDays(key: string, filter: Filter, options: CallOptions): Filter {
  const node = scalarNamed(key, options);
  if (filter.op !== "range" || node?.definition.temporal !== "moment") return filter;
  const zone = zoneOf(node, options.timezone ?? "UTC");
  const widened = { ...filter };
  for (const side of ["min", "max"] as const) {
    const moment = toDay(filter[side]) && momentBound(filter[side], side, zone);
    if (!moment) continue;
    widened[side] = new Date(moment.getTime() + (side === "max" ? 999 : 0)).toISOString();
  }
  return widened;
}
