import { pathToName } from "../../../base/path.js";
import { defaultLocalLimit } from "../../../data/providers/remote/listRemote.js";
import type { Query } from "../../../data/query.js";
import { recompile } from "../../../schema/compile.js";
import type { Model } from "../../../schema/model/model.js";
import type { Hints } from "../../../schema/sources/config/format.js";
import type { Bound } from "../resources/bind.js";
import { withHints } from "../resources/models.js";
import { referenceFields } from "./referenceFields.js";

/**
 * A resource's model, with the records that it refers to as its references' options. A query that
 * is run by it searches and sorts those columns by the labels on screen, not by ids.
 */
export async function withLabels(
  { model, definition }: Pick<Bound, "model" | "definition">,
  query: Query,
  targetOf: (name: string) => Bound | undefined,
): Promise<Model> {
  const sorted = new Set(query.sort?.map(({ columnKey }) => columnKey));
  const hints: [readonly string[], Hints][] = [];
  for (const { path, target: name, isInList } of referenceFields(model.root)) {
    const target = targetOf(name);
    if (isInList || !target?.can("list") || !(query.search || sorted.has(pathToName(path))))
      continue;
    const { rows, total } = await target.list({ perPage: defaultLocalLimit });
    if (total === 0 || total > defaultLocalLimit) continue;
    const shown = rows.filter((row) => target.can("show", row));
    hints.push([
      path,
      { options: shown.map((row) => ({ label: target.labelOf(row), value: target.idOf(row) })) },
    ]);
  }
  return hints.length === 0 ? model : recompile(model, withHints(definition, hints));
}
