import { pathToName } from "../../base/path.js";
import type { Json } from "./document.js";
import { isSameNoun, singular, squash } from "./names.js";
import { hasOwnId, plainRecordShape } from "./recordShape.js";
import {
  fieldIn,
  flatten,
  hasType,
  haveSameKeys,
  isArraySchema,
  isBlank,
  isRecordSchema,
  itemOf,
  propertiesOf,
  variantsOf,
} from "./shapes.js";

export interface ListShape {
  item: Json;
  /** The keys that lead to the records. Undefined where only a reply can show them. */
  rowsPath: string[] | undefined;
  /** The key that holds the record in each row, as in `[{ "category": { … } }]`. */
  rowWrapper: string | undefined;
  /** The keys that the body declares. */
  bodyKeys: string[];
  /** Where the count and the next page's cursor sit in the body, as names. */
  total: string | undefined;
  next: string | undefined;
}

interface Member {
  path: string[];
  key: string;
  schema: Json;
}

/** An object's properties, and theirs down to `depth`, the nearer first. */
function membersOf(document: Json, schema: Json, depth: number): Member[] {
  const all: Member[] = [];
  let level: Member[] = [{ path: [], key: "", schema }];
  for (let step = 0; step < depth; step += 1) {
    level = level.flatMap((holder) =>
      Object.entries(propertiesOf(holder.schema)).map(([key, property]) => ({
        path: [...holder.path, key],
        key,
        schema: flatten(document, property),
      })),
    );
    all.push(...level);
  }
  return all;
}

function nameMatching(members: Member[], patterns: RegExp[], types: string[]): string | undefined {
  const typed = members.filter((member) => hasType(member.schema, ...types));
  const [found] = patterns.flatMap((pattern) => typed.filter(({ key }) => pattern.test(key)));
  return found && pathToName(found.path);
}

const numeric = ["integer", "number"];
const totalPatterns = [
  /^total_?(count|items|elements|records|results|size)?$/i,
  /^(?!page).*count$/i,
];
const nextPatterns = [/^(next|end)_?(cursor|token|page_?token)$/i, /^next$/i];
const rarerTotals = [/^total_?(entries|rows|hits)$/i];
const rarerNexts = [
  /^(@odata\.)?next_?(marker|page|page_?ur[li]|link|href|url)$/i,
  /^(cursor|after|continuation(_?token)?)$/i,
];
const plainRowNames = ["data", "items", "results", "rows", "content", "records"];
const rowNames = /^(data|items|results?|rows|content|records|values?|entries|list|hydra:member)$/i;
const asides = /^_?(errors?|warnings?|links?|included|includes|facets|sort|meta|metadata)$/i;
const pagingWords =
  /page|paging|pagina|total|count|next|prev|cursor|token|marker|limit|offset|more|size|start|^_?(self|kind|etag|object|url|href|ok|success|status|code|message|request_?id)$/i;

/** Whether a response is an array of records, or an envelope that names them or pages them. */
export function plainListItem(
  document: Json,
  body: Json | undefined,
  noun: string,
): Json | undefined {
  const schema = flatten(document, body);
  const holdsRecords = (each: Json): boolean =>
    hasType(each, "array") && isRecordSchema(itemOf(document, each));
  if (hasType(schema, "array")) return holdsRecords(schema) ? itemOf(document, schema) : undefined;
  const members = membersOf(document, schema, 2);
  const lists = members.filter((member) => holdsRecords(member.schema));
  const paging =
    nameMatching(members, totalPatterns, numeric) ??
    nameMatching(members, nextPatterns, ["string"]);
  // One record that holds a list, such as an order with its lines, is no list envelope.
  const isEnvelope = !("id" in propertiesOf(schema)) && paging !== undefined;
  const found =
    lists.find(({ key }) => key === noun || plainRowNames.includes(key)) ??
    (lists.length === 1 && isEnvelope ? lists[0] : undefined);
  return found && itemOf(document, found.schema);
}

/** What is known of a collection before its list is read. */
export interface ListHints {
  noun: string;
  /** Its record, as the operation that gets one gives it. */
  record: Json | undefined;
  /** The document has a path for one of its records. */
  hasItemPath: boolean;
  /** The operation's own words call it a list. */
  saysList?: boolean;
}

function findRows(document: Json, schema: Json, hints: ListHints): Member | undefined {
  const { noun, record, hasItemPath } = hints;
  if (isArraySchema(schema)) return { path: [], key: "", schema };
  const arrays = membersOf(document, schema, 3).filter((member) => isArraySchema(member.schema));
  const plain = plainListItem(document, schema, noun);
  const lists = arrays.filter(
    (member) =>
      !member.path.some((key) => asides.test(key) && key !== noun) &&
      isRecordSchema(itemOf(document, member.schema)),
  );
  const holding = (item: Json | undefined, among: Member[]): Member | undefined => {
    const same = among.filter((member) => haveSameKeys(itemOf(document, member.schema), item));
    return same.find(({ key }) => isSameNoun(key, noun) || rowNames.test(key)) ?? same[0];
  };
  if (!plain && (hasOwnId(schema, noun) || haveSameKeys(schema, record))) return undefined;
  const nearest = lists.filter(({ path }) => path.length === lists[0]?.path.length);
  const [only] = nearest.length === 1 ? nearest : [];
  const isBare = Object.keys(propertiesOf(schema)).every(
    (key) => key === only?.path[0] || asides.test(key) || pagingWords.test(key),
  );
  const isNamed = ({ key }: Member): boolean => isSameNoun(key, noun) || rowNames.test(key);
  return (
    holding(plain, arrays) ??
    lists.find(({ key }) => isSameNoun(key, noun)) ??
    holding(record, lists) ??
    nearest.find(isNamed) ??
    (hasItemPath || isBare || plain ? only : undefined) ??
    arrays.find((member) => isNamed(member) && member.path.length < 3)
  );
}

function shapeOf(document: Json, schema: Json, hints: ListHints): ListShape | undefined {
  const rows = findRows(document, schema, hints);
  if (!rows) return undefined;
  const row = itemOf(document, rows.schema);
  const isUndescribed = row.type === undefined || hasType(row, "object");
  const item = isRecordSchema(row) || !isUndescribed ? row : hints.record;
  if (!item || !isRecordSchema(item)) return undefined;
  const [first = "", ...others] = Object.keys(propertiesOf(item));
  const inner = fieldIn(document, item, first);
  const isWrapped = others.length === 0 && isSameNoun(first, hints.noun) && isRecordSchema(inner);
  const members = membersOf(document, schema, 3);
  const near = members.filter(({ path }) => path.length < 3);
  // Any other count, such as `unread_count`, would cut the list short.
  const ownCounts = new Set(
    ["", "item", "items", "record", "result", hints.noun, singular(hints.noun), rows.key].map(
      (word) => `${squash(word)}count`,
    ),
  );
  const counts = near.filter(({ key }) => ownCounts.has(squash(key)));
  return {
    item: isWrapped ? inner : item,
    rowsPath: rows.path,
    rowWrapper: isWrapped ? first : undefined,
    bodyKeys: Object.keys(propertiesOf(schema)),
    total:
      nameMatching(near, [...totalPatterns.slice(0, 1), ...rarerTotals], numeric) ??
      nameMatching(counts, totalPatterns, numeric),
    next: nameMatching(members, [...nextPatterns, ...rarerNexts], ["string"]),
  };
}

/** Finds the records in a list's response. */
export function listShape(
  document: Json,
  body: Json | undefined,
  hints: ListHints,
): ListShape | undefined {
  const schema = flatten(document, body);
  for (const choice of [schema, ...variantsOf(document, schema)]) {
    const shape = shapeOf(document, choice, hints);
    if (shape) return shape;
  }
  // Beside `/books/{id}`, many documents leave `/books` undescribed, or describe one of its rows.
  const isPlural = singular(hints.noun) !== hints.noun || hints.saysList === true;
  const row = plainRecordShape(document, schema, hints.noun)?.schema ?? schema;
  const item = isBlank(schema) ? hints.record : row;
  const isRow =
    item && (isBlank(schema) || haveSameKeys(item, hints.record) || hasOwnId(item, hints.noun));
  if (!isPlural || !hints.hasItemPath || !isRow || !isRecordSchema(item)) return undefined;
  const unknown = { rowsPath: undefined, rowWrapper: undefined, total: undefined, next: undefined };
  return { ...unknown, item, bodyKeys: [] };
}
