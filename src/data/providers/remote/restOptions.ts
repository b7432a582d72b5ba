import type { Filter, Sort } from "../../query.js";
import type { HttpOptions, Params } from "../http/client.js";
import type { Envelope } from "../http/reply.js";
import type { PresetName } from "../presets/index.js";
import type { LocalLimit } from "./listRemote.js";
import type { ParamNames } from "./restDialect.js";

export type UpdateMethod = "PUT" | "PATCH";

export interface RestEnvelope extends Envelope {
  /** The key that a written record goes under, such as `data`. @default none: it is the body */
  request?: string;
}

/** The options of `restProvider`. */
export interface RestOptions extends HttpOptions, LocalLimit {
  /** Sets the other options for one kind of server. Any that is given beside it wins. */
  preset?: PresetName;
  /**
   * The names of a list's parameters. "formtable" sends the query in its own URL form, for a
   * server that reads it with `queryFromParams`. @default json-server's
   */
  params?: ParamNames | "formtable";
  /**
   * Writes one column's filter as query parameters, or returns undefined if the server can't apply
   * it. @default json-server's `key`, `key_like`, `key_gte` and `key_lte`
   */
  filter?: (key: string, filter: Filter, resource: string) => Params | undefined;
  /** Writes a sort as query parameters, or returns undefined if the server can't apply it. @default as `params` says */
  sort?: (sort: readonly Sort[], resource: string) => Params | undefined;
  /** Where the records and their count are in a body. */
  envelope?: RestEnvelope;
  /** PUT sends the whole record; PATCH sends what changed, with `null` for a removal. @default "PUT" */
  updateMethod?: UpdateMethod;
  /** Ends each path with a slash, as Django does. @default false */
  trailingSlash?: boolean;
  /**
   * A resource's path under the URL, for those not at `/<name>`. `{parent}` stands for a parent's
   * id, and a resource with a `parent` must have a path.
   */
  paths?: Readonly<Record<string, string>>;
}
