import { getOwn } from "../../base/objects.js";
import { isPrimitive } from "../providers/remote/dialect.js";
import type { Collection, Reasons } from "./collection.js";
import { positionKey } from "./identifier.js";
import { plainCollections, uniqueName, type PlainCollection } from "./naming.js";
import type { Operation } from "./operations.js";
import { impliedValue, isRefusal, lacking, type Refusal, type Source } from "./parameters.js";
import { pathParameters, Paths, templateOf } from "./paths.js";
import {
  readCollection,
  readOutline,
  takesIdentifier,
  type Outline,
  type ReadContext,
} from "./readCollection.js";

type Place = Pick<Collection, "parent" | "pathValues">;

/** Fills a path's parameters from the last one back: with a given value, or else with a parent's id. */
function findPlace(
  { document, given }: Source,
  template: string,
  operation: Operation,
  parentAt: (template: string) => Collection | undefined,
): Place | Refusal {
  const pieces = template.split("{}");
  const parameters = pathParameters(operation).slice(0, pieces.length - 1);
  const missing: string[] = [];
  const values: string[] = [];
  for (const [index, parameter] of [...parameters.entries()].toReversed()) {
    const value = getOwn(given.path, parameter.name);
    const above = pieces.slice(0, index + 1).join("{}");
    const isWholeSegment = above.endsWith("/") && pieces[index + 1]?.startsWith("/");
    const parent = value === undefined && isWholeSegment ? parentAt(above.slice(0, -1)) : undefined;
    if (parent && missing.length > 0) break;
    if (parent)
      return { parent: parent.name, pathValues: [...parent.pathValues, undefined, ...values] };
    const fixed = value ?? impliedValue(document, parameter);
    if (isPrimitive(fixed)) values.unshift(String(fixed));
    else missing.unshift(parameter.name);
  }
  return missing.length > 0 ? lacking("path", missing) : { parent: undefined, pathValues: values };
}

function findOutlines(context: ReadContext, plain: Map<string, PlainCollection>): Outline[] {
  const { paths } = context;
  const outlines = new Map<string, Outline>();
  for (const template of paths.collectionTemplates()) {
    // `/articles/feed` is another view of the articles, not a kind of record.
    const isView = outlines.has(template.slice(0, template.lastIndexOf("/")));
    if (isView && !paths.hasItemPath(template) && !plain.has(template)) continue;
    const outline = readOutline(context, template, plain.get(template));
    if (outline) outlines.set(template, outline);
  }
  return [...outlines.values()];
}

export function findCollections(
  source: Source,
  operations: readonly Operation[],
): { collections: Collection[]; reasons: Reasons } {
  const context: ReadContext = { ...source, paths: new Paths(operations), reasons: new Map() };
  const { document, paths, reasons } = context;
  const stated = [...plainCollections(document, operations)];
  const plain = new Map(stated.toReversed().map(([path, each]) => [templateOf(path), each]));
  const names = new Set(stated.map(([, { name }]) => name));
  const found = new Map<string, Collection>();

  for (const outline of findOutlines(context, plain)) {
    const { template } = outline;
    // Even one that lacks a value takes its name, so that no name depends on the values given.
    const name = plain.get(template)?.name ?? uniqueName(template, names);
    names.add(name);
    const operation = outline.lists[0]?.operation ?? outline.get?.operation;
    if (!operation) continue;
    const place = findPlace(source, template, operation, (above) => {
      const parent = found.get(above);
      if (!parent || parent.identifier === positionKey) return undefined;
      return plain.has(template) || takesIdentifier(document, parent, operation)
        ? parent
        : undefined;
    });
    if (isRefusal(place)) {
      for (const each of [...paths.at(template), ...paths.at(`${template}/{}`)]) {
        if (!reasons.has(each)) reasons.set(each, place);
      }
      continue;
    }
    const collection = readCollection(context, outline);
    if (collection) found.set(template, { ...collection, ...place, name });
  }
  const rank = ({ template }: Collection): number => (plain.has(template) ? 0 : 1);
  return { collections: [...found.values()].toSorted((a, b) => rank(a) - rank(b)), reasons };
}
