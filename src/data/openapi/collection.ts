import type { Params } from "../providers/http/client.js";
import type { Alias } from "./aliases.js";
import type { Json } from "./document.js";
import type { ListEndpoint } from "./listEndpoint.js";
import type { Operation } from "./operations.js";
import type { Refusal } from "./parameters.js";
import type { RecordShape } from "./recordShape.js";

/** An operation, with the query that each of its requests carries. */
export interface Call {
  operation: Operation;
  fixed: Params;
}

export interface GetEndpoint extends Call {
  response: RecordShape;
}

export interface WriteEndpoint extends Call {
  request: RecordShape;
  response: RecordShape | undefined;
  aliases: Alias[];
  /** A key that is left out keeps its value. */
  isPatch: boolean;
  /** The keys without which a record is not sent, since the server would reset them. */
  mustRead: string[];
}

/** One kind of record, and the operations that read and write it. */
export interface Collection {
  name: string;
  /** Its path, with `{}` for each parameter. */
  template: string;
  parent: string | undefined;
  /** For each of those parameters its fixed value, or undefined where a parent's id goes. */
  pathValues: (string | undefined)[];
  identifier: string;
  /** No field has the name of the path's parameter, so each use of the identifier is checked. */
  isIdentifierGuessed: boolean;
  record: Json;
  list: ListEndpoint | undefined;
  get: GetEndpoint | undefined;
  create: WriteEndpoint | undefined;
  update: WriteEndpoint | undefined;
  /** A PUT beside a PATCH, for clearing a field that has no empty value by leaving it out. */
  replace?: WriteEndpoint | undefined;
  remove: Call | undefined;
}

/** Why an operation that looked useful was left out. */
export type Reasons = Map<Operation, Refusal>;

export function operationsOf(collection: Collection): Operation[] {
  const { list, get, create, update, remove } = collection;
  return [list, get, create, update, remove].flatMap((call) => call?.operation ?? []);
}
