import { getOwn, isList } from "../../../base/objects.js";
import { valueAt } from "../../../base/path.js";
import {
  ConflictError,
  kindOfStatus,
  ProviderError,
  ValidationError,
  type FieldProblem,
} from "../errors.js";
import { firstText, proseKeys, readFieldErrors } from "./fieldErrors.js";

export interface ErrorReader {
  /**
   * Finds the field errors in the body of a 400, 409, 412 or 422. Returning undefined leaves the
   * body to the built-in reader.
   */
  readErrors?: (body: unknown, status: number) => readonly FieldProblem[] | undefined;
}

interface Failure extends ErrorReader {
  retryAfter?: number | undefined;
  /** The request's body. */
  sent?: unknown;
}

function readDetail(body: unknown): string | undefined {
  if (typeof body !== "string") {
    const holders = [body, getOwn(body, "error")];
    const first = valueAt(body, ["errors", 0]);
    // A JSON:API error that names no field is all that its body says.
    if (getOwn(first, "source") === undefined) holders.push(first);
    return holders.map((holder) => firstText(holder, proseKeys)).find(Boolean);
  }
  // A proxy's HTML page or a stack trace would tell the user nothing.
  const text = body.trim();
  return text === "" || text.length > 300 || text.startsWith("<") ? undefined : text;
}

/** FastAPI and Fastify refuse an id of the wrong type, and no record has such an id. */
function refusesPath(body: unknown): boolean {
  const items = getOwn(body, "detail");
  if (isList(items)) return items.some((item) => valueAt(item, ["loc", 0]) === "path");
  return /^params\/\S+ must /.test(firstText(body, ["message"]) ?? "");
}

/** Turns a failed response into the error that says what to do about it. */
export function errorFromResponse(
  request: string,
  status: number,
  body: unknown,
  { retryAfter, sent, readErrors }: Failure = {},
): ProviderError {
  const kind = kindOfStatus(status);
  const detail = readDetail(body);
  const message = `${request} was answered with ${status}${detail ? `: ${detail}` : "."}`;
  if (kind === "invalid") {
    if (refusesPath(body)) return new ProviderError("notFound", message, { status, detail });
    const errors = readErrors?.(body, status) ?? readFieldErrors(body, sent);
    return new ValidationError(errors, { status, detail });
  }
  if (kind === "conflict") {
    // A conflict's body is often the current record, which must not be read as complaints.
    const errors =
      readErrors?.(body, status) ?? readFieldErrors({ errors: getOwn(body, "errors") ?? [] });
    return new ConflictError(message, { status, detail, errors });
  }
  return new ProviderError(kind, message, { status, detail, retryAfter });
}
