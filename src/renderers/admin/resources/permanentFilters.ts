import { isEqual } from "../../../base/equality.js";
import { nameToPath, valueAt } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import type { DataRecord } from "../../../data/providers/provider.js";
import { isAlike } from "../../../data/providers/remote/rowChecks.js";
import type { Filter, Query } from "../../../data/query.js";
import { leafNamed } from "../../../data/records/leaves.js";
import type { Node } from "../../../schema/model/node.js";

type Filters = NonNullable<Query["filters"]>;

/** The one filter that asks what both do, where there is one. */
function intersect(permanent: Filter, own: Filter): Filter | undefined {
  if (isEqual(permanent, own)) return own;
  if (permanent.op === "anyOf" && own.op === "anyOf") {
    const values = permanent.values.filter((value) =>
      own.values.some((each) => isAlike(value, each)),
    );
    return values.length > 0 ? { op: "anyOf", values } : undefined;
  }
  if (permanent.op !== "range" || own.op !== "range") return undefined;
  const tighter = (side: "min" | "max"): number | string | undefined => {
    const [one, other] = [permanent[side], own[side]];
    if (one === undefined || other === undefined) return one ?? other;
    return one > other === (side === "min") ? one : other;
  };
  return { op: "range", min: tighter("min"), max: tighter("max") };
}

/** A query has one filter a column, so those of the user's that can't join a permanent one are `left`. */
export function joinFilters(
  permanent: Filters,
  own: Filters = {},
): { joined: Filters; left: Filters } {
  const left: [string, Filter][] = [];
  const joined = Object.entries(permanent).map(([key, filter]) => {
    const other = Object.hasOwn(own, key) ? own[key] : undefined;
    const both = other && intersect(filter, other);
    if (other && !both) left.push([key, other]);
    return [key, both ?? filter];
  });
  return { joined: { ...own, ...Object.fromEntries(joined) }, left: Object.fromEntries(left) };
}

/** A new record, with each blank filled that a permanent filter names one value for. */
export function withFilteredValues(record: DataRecord, filters: Filters, root: Node): DataRecord {
  let whole = record;
  for (const [key, filter] of Object.entries(filters)) {
    const leaf = leafNamed(root, key);
    const path = leaf?.path ?? nameToPath(key);
    if (valueAt(whole, path) !== undefined) continue;
    if (filter.op === "is") whole = withValue(whole, path, filter.value);
    if (filter.op !== "anyOf" || filter.values.length !== 1) continue;
    const isMultiple = leaf?.node.kind === "scalar" && leaf.node.multiple;
    whole = withValue(whole, path, isMultiple ? filter.values : filter.values[0]);
  }
  return whole;
}
