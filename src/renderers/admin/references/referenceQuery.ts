import type { DataRecord, Id } from "../../../data/providers/provider.js";
import type { Bound } from "../resources/bind.js";
import { readInBatch } from "./batch.js";

interface ReferenceQuery {
  queryKey: readonly string[];
  queryFn: () => Promise<DataRecord | null>;
  staleTime: number;
}

/** A record that is read for its label only. It is null when there is no such record. */
export function referenceQuery(resource: Bound, id: Id): ReferenceQuery {
  return {
    queryKey: [resource.path, "reference", String(id)],
    queryFn: () => readInBatch(resource, id),
    staleTime: 30_000,
  };
}
