import { findCollections, type Collection, type Reasons } from "./collections.js";
import { checkDocument, readOperations, type Json, type Operation } from "./document.js";
import { findTables, isPostgrest } from "./postgrest.js";

export interface Api {
  document: Json;
  operations: Operation[];
  isPostgrest: boolean;
  collections: Collection[];
  reasons: Reasons;
}

export function readApi(source: unknown): Api {
  const document = checkDocument(source);
  const operations = readOperations(document);
  const find = isPostgrest(operations) ? findTables : findCollections;
  return { document, operations, isPostgrest: find === findTables, ...find(document, operations) };
}
