import type { Filter, Sort } from "../../query.js";
import type { Params } from "../http/client.js";
import type { Csrf } from "../http/csrf.js";
import type { CallOptions, DataRecord, Id } from "../provider.js";
import type { ParamNames } from "../remote/restDialect.js";
import type { RestEnvelope, UpdateMethod } from "../remote/restOptions.js";

/** One call of a provider. */
export interface Call extends CallOptions {
  resource: string;
}

/** A create, or with `id` and `previous` an update. */
export interface WriteCall extends Call {
  id?: Id;
  previous?: DataRecord;
}

/** One kind of server's conventions. */
export interface Preset {
  params: ParamNames;
  /** Its other ways to page. A list whose next link shows one of them is paged that way. */
  otherPagings?: readonly ParamNames[];
  /** A second usual name of the offset, which is sent as well. */
  offsetAlias?: string;
  /** Sent with every read and write. */
  fixedParams?: Params;
  /** Writes a sort under the parameter `name`. @default keys joined by commas */
  sort?: (name: string, sorts: readonly Sort[], call: Call) => Params | undefined;
  filter: (key: string, filter: Filter, call: Call) => Params | undefined;
  envelope?: RestEnvelope;
  /** The next is used when one is answered with 405. */
  updateMethods: readonly [UpdateMethod, ...UpdateMethod[]];
  /** Its PUT changes only the keys that it is sent. */
  mergesPut?: boolean;
  /** The paths that end with a slash. */
  trailingSlash?: "lists" | "all";
  csrf?: Csrf;
  /** @default "application/json" */
  mediaType?: string;
  /** Makes plain records of those in a reply's body. */
  readBody?: (body: unknown, call: Call) => unknown;
  /** Puts a record's fields in the form that a write takes, before `envelope.request` wraps them. */
  writeFields?: (fields: DataRecord, call: WriteCall) => DataRecord;
}
