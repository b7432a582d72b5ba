import type { Json } from "./document.js";
import { namedIdentifier } from "./identifier.js";
import { findPartition } from "./listEndpoint.js";
import { plainListItem } from "./listShape.js";
import { parametersIn, type Operation } from "./operations.js";
import { literalTemplate, nounOf, Paths, segmentsOf } from "./paths.js";
import { plainRecordShape } from "./recordShape.js";
import { propertiesOf } from "./shapes.js";

// Names are in routes and in apps' code. So the collections that a document states plainly are
// named first, by rules that must not change, and no collection found otherwise can take a name
// from them.

export interface PlainCollection {
  name: string;
  identifier: string | undefined;
}

const plainPaging =
  /^(offset|skip|start|start_?index|_start|\$skip|_?page|page_?(number|num|no|index)|cursor|after|page_?token|next_?token|_?limit|size|take|per_?page|page_?size|max_?results|\$top|page\[(offset|number|size|limit)\])$/i;

/** The path's last word, with as many before it as it takes to be unlike the names given so far. */
export function uniqueName(template: string, taken: ReadonlySet<string>): string {
  const words = segmentsOf(template).filter((segment) => segment !== "{}");
  const names = words.map((_, index) => words.slice(-index - 1).join("-"));
  return names.find((name) => !taken.has(name)) ?? `${words.join("-")}-${taken.size + 1}`;
}

function listedItem(
  document: Json,
  operation: Operation | undefined,
  noun: string,
): Json | undefined {
  const item = plainListItem(document, operation?.declaredResponse, noun);
  if (!operation || !item) return undefined;
  const parameters = parametersIn(operation, "query");
  const partition = findPartition(document, parameters, item)?.parameter;
  const isCallable = parameters.every(
    (each) =>
      !each.required ||
      each.schema.default !== undefined ||
      each === partition ||
      plainPaging.test(each.name),
  );
  return isCallable ? item : undefined;
}

function readPlain(
  document: Json,
  paths: Paths,
  template: string,
): Pick<PlainCollection, "identifier"> | undefined {
  const noun = nounOf(template);
  const keysOf = (schema: Json | undefined): string[] => Object.keys(propertiesOf(schema));
  const get = paths.find("GET", `${template}/{}`);
  const canGet = get && !parametersIn(get, "query").some(({ required }) => required);
  const record = canGet
    ? plainRecordShape(document, get.declaredResponse, noun)?.schema
    : undefined;
  const item =
    listedItem(document, paths.find("GET", template), noun) ??
    (record ? paths.viewsOf(template) : [])
      .map((view) => listedItem(document, view, noun))
      .find((each) => each && keysOf(each).join() === keysOf(record).join());
  const parameter = paths.at(`${template}/{}`)[0]?.path.match(/\{([^}]*)\}\/?$/)?.[1];
  const identifier = namedIdentifier(keysOf(record ?? item), noun, parameter);
  return item || identifier !== undefined ? { identifier } : undefined;
}

/** The collections with a usual envelope, no values to be given and one parent at most, by their literal template. */
export function plainCollections(
  document: Json,
  operations: readonly Operation[],
): Map<string, PlainCollection> {
  const paths = new Paths(operations, literalTemplate);
  const found = new Map<string, PlainCollection>();
  const names = new Set<string>();
  for (const template of paths.collectionTemplates()) {
    const isView = found.has(template.slice(0, template.lastIndexOf("/")));
    if (isView && !paths.hasItemPath(template)) continue;
    const [above = "", ...below] = template.split("{}");
    const isUnderParent =
      below[0]?.startsWith("/") && found.get(above.slice(0, -1))?.identifier !== undefined;
    if (below.length > 1 || (below.length === 1 && !isUnderParent)) continue;
    const plain = readPlain(document, paths, template);
    if (!plain) continue;
    const name = uniqueName(template, names);
    names.add(name);
    found.set(template, { ...plain, name });
  }
  return found;
}
