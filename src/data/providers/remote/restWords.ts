import type { Filter, Sort } from "../../query.js";
import type { Params } from "../http/client.js";
import { isAlwaysFilled, isReference, withWholeDays } from "../presets/columns.js";
import type { Call } from "../presets/preset.js";
import { identifierOf } from "../provider.js";
import { holdsList } from "./dialect.js";
import type { RestConnection } from "./restConnection.js";
import { namedWords, ownWords, sortParams, type ParamNames, type Words } from "./restDialect.js";

/** How much of a preset a list uses. Each is tried when the server has refused the one before. */
export type Reach = "all" | "noTieBreak" | "onlyPaging";

export function namesPosition({ page, offset, cursor }: ParamNames): boolean {
  return (page ?? offset ?? cursor) !== undefined;
}

/** `over`'s names in place of `names`'. A list is paged in one way only. */
function mergeNames(names: ParamNames, over: ParamNames): ParamNames {
  const { page: _, offset: __, cursor: ___, ...unpaged } = names;
  const given = Object.entries(over).filter(([, name]) => name !== undefined);
  return { ...(namesPosition(over) ? unpaged : names), ...Object.fromEntries(given) };
}

/** Without a last key that has no ties, a database may put one row on two pages and another on none. */
function withTieBreak(sorts: readonly Sort[], call: Call): readonly Sort[] {
  const identifier = identifierOf(call);
  if (sorts.some(({ columnKey }) => columnKey === identifier)) return sorts;
  return [...sorts, { columnKey: identifier, ascending: true }];
}

/** The words of one list: the preset's, then the `paging` that the server has shown, then the app's own. */
export function restWords(
  { settings, preset }: RestConnection,
  call: Call,
  { reach, paging = {} }: { reach: Reach; paging: ParamNames | undefined },
): Words {
  const given = settings.params === "formtable" ? {} : (settings.params ?? {});
  const silenced: ParamNames = reach === "onlyPaging" ? { sort: false, search: false } : {};
  const names = [paging, silenced, given].reduce(mergeNames, preset.params);
  const hasPreset = settings.preset !== undefined;

  function sort(asked: readonly Sort[]): Params | undefined {
    if (!hasPreset) return sortParams(names, asked);
    // A cursor is a comparison with the last row's value, which rows that hold null never pass.
    const suitsCursor = ({ columnKey }: Sort): boolean =>
      isAlwaysFilled(columnKey, call) && !isReference(columnKey, call);
    if (names.cursor !== undefined && !asked.every(suitsCursor)) return undefined;
    const sorts = reach === "all" ? withTieBreak(asked, call) : asked;
    if (!preset.sort || !names.sort || given.order !== undefined) return sortParams(names, sorts);
    return preset.sort(names.sort, sorts, call);
  }

  function filter(key: string, asked: Filter): Params | undefined {
    if (reach === "onlyPaging" || holdsList(key, call)) return undefined;
    const params = preset.filter(key, withWholeDays(key, asked, call), call);
    // A column may be named as one of the list's own parameters, such as "size".
    const taken = new Set<unknown>([...Object.values(names), preset.offsetAlias]);
    return params?.some(([name]) => taken.has(name)) ? undefined : params;
  }

  const words = settings.params === "formtable" ? ownWords : { ...namedWords(names), sort, filter };
  const { sort: ownSort, filter: ownFilter } = settings;
  return {
    ...words,
    ...(ownSort && { sort: (asked) => ownSort(asked, call.resource) }),
    ...(ownFilter && { filter: (key, asked) => ownFilter(key, asked, call.resource) }),
  };
}
