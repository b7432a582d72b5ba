import type { Collection, Reasons } from "./collection.js";
import { checkDocument } from "./document.js";
import { findCollections } from "./findCollections.js";
import { readOperations, type Operation } from "./operations.js";
import type { OpenApiParameters, Source } from "./parameters.js";
import { findTables, isPostgrest } from "./postgrest.js";

export interface OpenApiMapping {
  /** Give `resourcesFromOpenApi` and `openApiProvider` the same ones. */
  parameters?: OpenApiParameters;
}

export interface Api extends Source {
  operations: Operation[];
  isPostgrest: boolean;
  collections: Collection[];
  reasons: Reasons;
}

export function readApi(input: unknown, { parameters = {} }: OpenApiMapping): Api {
  const stray = Object.keys(parameters).find((key) => !["path", "query", "header"].includes(key));
  if (stray !== undefined) {
    throw new Error(`parameters.${stray}: put each value under "path", "query" or "header".`);
  }
  const source = { document: checkDocument(input), given: parameters };
  const operations = readOperations(source.document);
  const find = isPostgrest(operations) ? findTables : findCollections;
  return { ...source, operations, isPostgrest: find === findTables, ...find(source, operations) };
}
