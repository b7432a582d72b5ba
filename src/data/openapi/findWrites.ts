import { findAliases } from "./aliases.js";
import type { Call, Reasons, WriteEndpoint } from "./collection.js";
import { asList } from "./document.js";
import { plainListItem } from "./listShape.js";
import { isBulk, meaningOf, type Meaning } from "./meaning.js";
import type { Operation } from "./operations.js";
import { fixedQuery, isRefusal, queryParameters, type Refusal, type Source } from "./parameters.js";
import { nounOf, type Paths } from "./paths.js";
import { requestShape, responseShape } from "./recordShape.js";
import { fieldsIn, flatten, haveSameKeys } from "./shapes.js";
import { keysToRead, unfillable, type ReadRecord } from "./unreadFields.js";

export interface WriteContext extends Source, ReadRecord {
  paths: Paths;
  reasons: Reasons;
  template: string;

  isIdentifierGuessed: boolean;
  identifier: string;
  /** The operations on one record whose path takes its identifier. */
  onItem: Operation[];
}

const deeds: Record<Meaning, string> = {
  create: "creates or adds something",
  update: "changes what exists",
  upsert: "may replace what exists",
  delete: "deletes something",
  read: "reads or searches",
  other: "is an action of its own",
};

function refuse(meaning: Meaning | undefined, wanted: string): Refusal {
  const doubt = `The document doesn't say that it ${wanted}.`;
  return { reason: meaning === undefined ? doubt : `By its description, it ${deeds[meaning]}.` };
}

export function readCall(source: Source, operation: Operation): Call | Refusal {
  const fixed = fixedQuery(source, queryParameters(source.document, operation));
  return isRefusal(fixed) ? fixed : { operation, fixed };
}

function readWrite(context: WriteContext, operation: Operation): WriteEndpoint | Refusal {
  const { document, record } = context;
  const noun = nounOf(context.template);
  const request = requestShape(document, operation.body?.schema, noun, record);
  if (!request) return { reason: "Its request body is no JSON object or form." };
  if (isBulk(operation) && !sharesField(context, { request, aliases: [] }))
    return { reason: "By its description, it works on many records at once." };
  const call = readCall(context, operation);
  if (isRefusal(call)) return call;
  const { method, body } = operation;
  // A form posted to a record, with nothing required, is how many APIs spell a PATCH.
  const isLooseForm = body?.format !== "json" && asList(request.schema.required).length === 0;
  const isPatch = method === "PATCH" || (method === "POST" && isLooseForm);
  const aliases = findAliases(document, record, request.schema);
  return {
    ...call,
    request,
    response: responseShape(document, operation.response, noun, record),
    aliases,
    isPatch,
    mustRead: isPatch ? [] : keysToRead(context, request.schema, aliases),
  };
}

function sharesField(
  { document, record, identifier }: WriteContext,
  { request, aliases }: Pick<WriteEndpoint, "request" | "aliases">,
): boolean {
  const read = fieldsIn(document, record);
  const keys = Object.keys(fieldsIn(document, request.schema));
  return aliases.length > 0 || keys.some((key) => key !== identifier && Object.hasOwn(read, key));
}

/** As a search does. */
function answersWithList(context: WriteContext, { operation, response }: WriteEndpoint): boolean {
  const { document, template, identifier } = context;
  if (response?.isListed) return true;
  if (Object.hasOwn(fieldsIn(document, response?.schema), identifier)) return false;
  return plainListItem(document, operation.response, nounOf(template)) !== undefined;
}

function checkCreate(context: WriteContext, endpoint: WriteEndpoint): Refusal | undefined {
  const { operation } = endpoint;
  const meaning = meaningOf(operation);
  const saysCreated = operation.statuses.includes("201");
  if (meaning === "create") return undefined;
  const refusal = refuse(meaning, "creates a record");
  if (operation.method === "PUT") {
    const isAlone = !context.paths.find("POST", context.template);
    const fits = meaning === "upsert" || (meaning === undefined && saysCreated);
    return fits && isAlone && sharesField(context, endpoint) ? undefined : refusal;
  }
  if (meaning === "upsert") return undefined;
  if (meaning === "other") {
    // Starting a session or importing a key makes one too, but it takes two signs to trust that.
    const answer = fieldsIn(context.document, endpoint.response?.schema);
    const signs = [
      saysCreated,
      Object.hasOwn(answer, context.identifier),
      sharesField(context, endpoint),
    ];
    return signs.filter(Boolean).length >= 2 ? undefined : refusal;
  }
  if (meaning !== undefined) return refusal;
  const isRecord = sharesField(context, endpoint) && !answersWithList(context, endpoint);
  return saysCreated || isRecord ? undefined : refusal;
}

function saysUpdate(
  context: WriteContext,
  endpoint: WriteEndpoint,
  create: Call | undefined,
): boolean {
  const { operation, request } = endpoint;
  const meaning = meaningOf(operation);
  const isOnItem = context.onItem.includes(operation);
  const namesRecord =
    !context.isIdentifierGuessed &&
    Object.hasOwn(fieldsIn(context.document, request.schema), context.identifier);
  if (!isOnItem && !namesRecord) return false;
  if (meaning !== undefined) return meaning === "update" || meaning === "upsert";
  // With no words to go by, an unusual verb is trusted only once something else is known to create.
  if (operation.method === "POST") return isOnItem && create?.operation.method === "PUT";
  return isOnItem || create?.operation.method === "POST";
}

function checkUpdate(
  context: WriteContext,
  endpoint: WriteEndpoint,
  create: Call | undefined,
): Refusal | undefined {
  if (!saysUpdate(context, endpoint, create))
    return refuse(meaningOf(endpoint.operation), "changes one record");
  const isOpen = Object.keys(fieldsIn(context.document, endpoint.request.schema)).length === 0;
  if (!isOpen && !sharesField(context, endpoint))
    return { reason: "Its request body has none of the record's fields." };
  const lost = unfillable(context, endpoint);
  if (lost.length === 0) return undefined;
  return { reason: `It would overwrite what can't be read back: ${lost.join(", ")}.` };
}

/** The first of these operations that passes `check`. Each one before it is given its reason. */
function firstWrite(
  context: WriteContext,
  operations: (Operation | undefined)[],
  check: (endpoint: WriteEndpoint) => Refusal | undefined,
): WriteEndpoint | undefined {
  for (const operation of operations.filter((each) => each !== undefined)) {
    const endpoint = readWrite(context, operation);
    const refusal = isRefusal(endpoint) ? endpoint : check(endpoint);
    if (!refusal && !isRefusal(endpoint)) return endpoint;
    if (refusal) context.reasons.set(operation, refusal);
  }
  return undefined;
}

export function findCreate(context: WriteContext): WriteEndpoint | undefined {
  const operations = ["POST", "PUT"].map((method) => context.paths.find(method, context.template));
  return firstWrite(context, operations, (endpoint) => checkCreate(context, endpoint));
}

export function findUpdate(
  context: WriteContext,
  create: Call | undefined,
): WriteEndpoint | undefined {
  const onItem = (method: string): Operation | undefined =>
    context.onItem.find((each) => each.method === method);
  // On the collection, the body names the record, as with `PUT /pet`.
  const onList = (method: string): Operation | undefined => {
    const found = context.paths.find(method, context.template);
    return found && found === create?.operation && meaningOf(found) !== "upsert"
      ? undefined
      : found;
  };
  const operations = [
    onItem("PATCH"),
    onItem("PUT"),
    onList("PUT"),
    onItem("POST"),
    onList("PATCH"),
    onList("POST"),
  ];
  return firstWrite(context, operations, (endpoint) => checkUpdate(context, endpoint, create));
}

/** A PUT that takes all that the PATCH does, and whose answer shows what it stored. */
export function findReplace(
  context: WriteContext,
  update: WriteEndpoint | undefined,
): WriteEndpoint | undefined {
  const put = context.onItem.find(({ method }) => method === "PUT");
  if (!put || update?.operation.method !== "PATCH") return undefined;
  const endpoint = readWrite(context, put);
  if (isRefusal(endpoint) || checkUpdate(context, endpoint, undefined)) return undefined;
  return endpoint.response && haveSameKeys(endpoint.request.schema, update.request.schema)
    ? endpoint
    : undefined;
}

function readRemove(context: WriteContext, operation: Operation): Call | Refusal {
  const meaning = meaningOf(operation);
  if (meaning !== undefined && meaning !== "delete") return refuse(meaning, "deletes a record");
  const { body } = operation;
  const needsBody =
    body?.isRequired && asList(flatten(context.document, body.schema).required).length > 0;
  return needsBody ? { reason: "It needs a request body." } : readCall(context, operation);
}

export function findRemove(context: WriteContext): Call | undefined {
  const operation = context.onItem.find(({ method }) => method === "DELETE");
  if (!operation) return undefined;
  const call = readRemove(context, operation);
  if (!isRefusal(call)) return call;
  context.reasons.set(operation, call);
  return undefined;
}
