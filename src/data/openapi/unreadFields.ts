import { areUnlike, type Alias } from "./aliases.js";
import type { WriteEndpoint } from "./collection.js";
import type { Json } from "./document.js";
import { fieldIn, fieldsIn, hasType, isArraySchema, isRequired } from "./shapes.js";

/** What a collection's reads give. */
export interface ReadRecord {
  document: Json;
  record: Json;
  /** The record as the list gives it. */
  listed: Json | undefined;
  isRecordAssumed: boolean;
}

/** The user is asked for what is required, but a list or a box left alone would pass for an answer. */
function isResetUnseen(key: string, field: Json, isNeeded: boolean): boolean {
  if (isArraySchema(field) || (field.default ?? null) !== null) return true;
  return isNeeded ? hasType(field, "boolean") : /(_id|[a-z]Id)$/.test(key);
}

/** The keys that a record may lack only because the read that gave it left them out. */
export function keysToRead(context: ReadRecord, request: Json, aliases: Alias[]): string[] {
  const { document, record, listed, isRecordAssumed } = context;
  if (isRecordAssumed) {
    return Object.keys(fieldsIn(document, request)).filter(
      (key) =>
        key in fieldsIn(document, record) && fieldIn(document, request, key).readOnly !== true,
    );
  }
  const isAlwaysGiven = (key: string): boolean =>
    isRequired(record, key) || fieldIn(document, record, key).default !== undefined;
  return aliases
    .filter(
      ({ source }) => isAlwaysGiven(source) || !(source in fieldsIn(document, listed ?? record)),
    )
    .map(({ key }) => key);
}

/** The fields that a save would lose or bend, since the record as it is read can't fill them. */
export function unfillable({ document, record }: ReadRecord, endpoint: WriteEndpoint): string[] {
  const { request, aliases, isPatch } = endpoint;
  const read = fieldsIn(document, record);
  return Object.keys(fieldsIn(document, request.schema)).filter((key) => {
    const field = fieldIn(document, request.schema, key);
    const isNeeded = isRequired(request.schema, key);
    if (field.readOnly === true || aliases.some(({ sentAs }) => sentAs === key)) return false;
    if (isPatch && !isNeeded) return false;
    if (Object.hasOwn(read, key))
      return !isPatch && areUnlike(document, fieldIn(document, record, key), field);
    return isResetUnseen(key, field, isNeeded);
  });
}
