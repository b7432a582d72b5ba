import type { Collection, GetEndpoint, Reasons } from "./collection.js";
import type { Json } from "./document.js";
import { findCreate, findRemove, findReplace, findUpdate, readCall } from "./findWrites.js";
import { guessIdentifier, namedIdentifier, namesAnother, positionKey } from "./identifier.js";
import { readListEndpoint, type ListEndpoint } from "./listEndpoint.js";
import { listShape, plainListItem, type ListShape } from "./listShape.js";
import { saysList } from "./meaning.js";
import type { PlainCollection } from "./naming.js";
import type { Operation } from "./operations.js";
import { isRefusal, type Source } from "./parameters.js";
import { nounOf, pathParameters, type Paths } from "./paths.js";
import { plainRecordShape, requestShape, responseShape, type RecordShape } from "./recordShape.js";
import { fieldsIn, flatten, hasType, haveSameKeys, isBlank, propertiesOf } from "./shapes.js";

export interface ReadContext extends Source {
  paths: Paths;
  reasons: Reasons;
}

/** What a collection's GETs answer with. It doesn't depend on any value that the app gives. */
export interface Outline {
  template: string;
  record: Json;
  identifier: string;
  isIdentifierGuessed: boolean;
  /** No response describes the record, so it is taken to be what a request sends. */
  isRecordAssumed: boolean;
  /** The document states it plainly, and its name and routes are settled. */
  isPlain: boolean;
  get: { operation: Operation; response: RecordShape } | undefined;
  /** The collection's own GET, then those below it that list the same records. */
  lists: { operation: Operation; shape: ListShape }[];
}

/** The parameter that stands for one of the collection's records, in a path at or under it. */
export function itemParameter(
  operation: Operation,
  template: string,
): ReturnType<typeof pathParameters>[number] | undefined {
  return pathParameters(operation)[template.split("{}").length - 1];
}

function findIdentifier(
  { document, paths }: ReadContext,
  template: string,
  record: Json,
  settled: string | undefined,
): Pick<Outline, "identifier" | "isIdentifierGuessed"> {
  const keys = Object.keys(fieldsIn(document, record));
  const noun = nounOf(template);
  const operation = paths.firstBelowItem(template);
  const parameter = operation && itemParameter(operation, template);
  const named = keys.find((key) => key === settled) ?? namedIdentifier(keys, noun, parameter?.name);
  if (named !== undefined) return { identifier: named, isIdentifierGuessed: false };
  const guess = guessIdentifier(document, record, noun, parameter);
  return { identifier: guess ?? positionKey, isIdentifierGuessed: guess !== undefined };
}

/** For a document that describes no responses: the fields that are sent, and an id. */
function assumedRecord({ document, paths }: ReadContext, template: string): Json | undefined {
  const item = `${template}/{}`;
  const writes = [paths.find("POST", template), paths.find("PUT", item), paths.find("PATCH", item)];
  const sent = writes
    .map((operation) => requestShape(document, operation?.body?.schema, nounOf(template), {}))
    .flatMap((shape) => Object.entries(propertiesOf(shape?.schema)));
  const [first] = paths.at(item);
  const parameter = first && itemParameter(first, template);
  if (sent.length === 0 || !parameter) return undefined;
  const type = hasType(parameter.schema, "integer", "number") ? "integer" : "string";
  const id = /^id|(id|pk)$/i.test(parameter.name) ? [["id", { type, readOnly: true }]] : [];
  const readable = sent.filter(([key]) => !/password|secret/i.test(key));
  return { type: "object", properties: Object.fromEntries([...id, ...readable]) };
}

export function readOutline(
  context: ReadContext,
  template: string,
  plain: PlainCollection | undefined,
): Outline | undefined {
  const settled = plain?.identifier;
  const { document, paths, reasons } = context;
  const noun = nounOf(template);
  const hasItemPath = paths.hasItemPath(template);
  const [own, one] = [template, `${template}/{}`].map((each) => paths.find("GET", each));
  const listed = own && listShape(document, own.response, { noun, hasItemPath, record: undefined });
  const stated = plainRecordShape(document, one?.declaredResponse, noun);
  const isSettled = settled !== undefined && settled in propertiesOf(stated?.schema);
  const described = isSettled ? stated : responseShape(document, one?.response, noun, listed?.item);
  const isSilent = own && !described && !listed && isBlank(flatten(document, own.response));
  const assumed = isSilent ? assumedRecord(context, template) : undefined;
  const response = assumed ? { schema: assumed, wrapper: undefined } : described;
  const hints = { noun, hasItemPath, saysList: own && saysList(own), record: response?.schema };
  const shape = own && listShape(document, own.response, hints);
  if (own && !shape)
    reasons.set(own, {
      reason: "The document doesn't show that it answers with a list of records.",
    });
  const views = (response ? paths.viewsOf(template) : []).flatMap((operation) => {
    const isSame = haveSameKeys(
      plainListItem(document, operation.response, noun),
      response?.schema,
    );
    const view = isSame && listShape(document, operation.response, hints);
    return view ? [{ operation, shape: view }] : [];
  });
  const lists = [...(own && shape ? [{ operation: own, shape }] : []), ...views];

  // A GET whose answer has no identifier, where the list's rows have one, gives something else.
  const [first, second] = [response?.schema, lists[0]?.shape.item].flatMap((record) =>
    record ? [{ record, ...findIdentifier(context, template, record, settled) }] : [],
  );
  const isListBetter =
    second !== undefined &&
    second.identifier !== positionKey &&
    (first?.identifier === positionKey ||
      (first?.isIdentifierGuessed && !second.isIdentifierGuessed));
  const chosen = isListBetter ? second : first;
  if (!chosen) return undefined;
  const get = one && response && !isListBetter ? { operation: one, response } : undefined;
  const isRecordAssumed = assumed !== undefined;
  const isIdentifierGuessed = chosen.isIdentifierGuessed || isRecordAssumed;
  if (isRecordAssumed && lists.length === 0) return undefined;
  return {
    ...chosen,
    isIdentifierGuessed,
    isRecordAssumed,
    isPlain: settled !== undefined,
    template,
    get,
    lists,
  };
}

/** Whether the parameter that a path has for the collection's record takes its identifier. */
export function takesIdentifier(
  document: Json,
  outline: Pick<Outline, "template" | "record" | "identifier">,
  operation: Operation,
): boolean {
  const { template, record, identifier } = outline;
  const parameter = itemParameter(operation, template);
  const noun = nounOf(template);
  if (!parameter || namesAnother(document, record, noun, parameter.name)) return false;
  const keys = Object.keys(fieldsIn(document, record));
  const key =
    namedIdentifier(keys, noun, parameter.name) ??
    guessIdentifier(document, record, noun, parameter);
  return key === identifier;
}

function findList(context: ReadContext, { lists }: Outline): ListEndpoint | undefined {
  for (const { operation, shape } of lists) {
    const endpoint = readListEndpoint(context, operation, shape);
    if (!isRefusal(endpoint)) return endpoint;
    context.reasons.set(operation, endpoint);
  }
  return undefined;
}

function findGet(
  context: ReadContext,
  { get, isPlain }: Outline,
  onItem: Operation[],
): GetEndpoint | undefined {
  if (!get || !(isPlain || onItem.includes(get.operation))) return undefined;
  const call = readCall(context, get.operation);
  if (!isRefusal(call)) return { ...call, response: get.response };
  context.reasons.set(get.operation, call);
  return undefined;
}

/** The operations that can be called, with the values that the app gives. */
export function readCollection(
  context: ReadContext,
  outline: Outline,
): Omit<Collection, "name" | "parent" | "pathValues"> | undefined {
  const { document, paths, reasons } = context;
  const { template, record, identifier, isIdentifierGuessed } = outline;
  const all = paths.at(`${template}/{}`);
  const addressed = all.filter((operation) => takesIdentifier(document, outline, operation));
  const list = findList(context, outline);
  const get = findGet(context, outline, addressed);
  // A guess is checked by reading the record, so without that read nothing is written by it.
  const onItem = isIdentifierGuessed && !get ? [] : addressed;
  for (const operation of all.filter((each) => !onItem.includes(each) && !reasons.has(each))) {
    const name = itemParameter(operation, template)?.name;
    const reason = `The records of ${nounOf(template)} have no field that holds "${name}" and identifies them.`;
    reasons.set(operation, { reason });
  }
  if (!list && !get) return undefined;
  const writing = { ...context, ...outline, listed: list?.item, onItem };
  const create = findCreate(writing);
  const update = identifier === positionKey ? undefined : findUpdate(writing, create);
  const remove = findRemove(writing);
  return {
    template,
    record,
    identifier,
    isIdentifierGuessed,
    list,
    get,
    create,
    update,
    replace: findReplace(writing, update),
    remove,
  };
}
