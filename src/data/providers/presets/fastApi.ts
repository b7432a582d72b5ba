import { getOwn, isList, keysOf } from "../../../base/objects.js";
import { singular } from "../../openapi/names.js";
import type { DataRecord } from "../provider.js";
import { writtenFields } from "../writtenFields.js";
import { equalityFilter } from "./filters.js";
import type { Preset, WriteCall } from "./preset.js";

/**
 * Adds `tag_ids` beside `tags: [{ id }]`. Pydantic skips the key that it doesn't take, and fills in
 * a default for the one that it misses, which would unlink the related records.
 */
function withRelatedIds(fields: DataRecord, { previous = {} }: WriteCall): DataRecord {
  const idKeys = keysOf(fields).flatMap((key) => {
    const values = [getOwn(fields, key), getOwn(previous, key)];
    if (!values.flat().some((item) => getOwn(item, "id") !== undefined)) return [];
    return values.some(isList) ? `${singular(key)}_ids` : `${key}_id`;
  });
  return { ...fields, ...writtenFields(fields, idKeys) };
}

/** FastAPI has no conventions of its own, so these are its tutorials', which use both `skip` and `offset`. */
export const fastApi: Preset = {
  params: { offset: "skip", perPage: "limit", sort: false, search: "q" },
  offsetAlias: "offset",
  filter: equalityFilter,
  updateMethods: ["PATCH", "PUT"],
  trailingSlash: "lists",
  writeFields: withRelatedIds,
};
