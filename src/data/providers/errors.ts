import { getOwn } from "../../base/objects.js";
import { nameToPath, pathToName, type Path } from "../../base/path.js";
import type { FieldError } from "../../schema/model/model.js";

/** What went wrong in a provider's call. */
export type FailureKind =
  | "invalid"
  | "conflict"
  | "duplicate"
  | "notFound"
  | "unauthorized"
  | "forbidden"
  | "offline"
  | "timeout"
  | "server"
  | "storageFull"
  | "tooManyRows"
  | "other";

/** A complaint about one field, by `name` (`lines[0].qty`) or `path`. With neither, about the record. */
export interface FieldProblem {
  /** The field's name, such as `lines[0].qty`. */
  name?: string;
  /** The keys that lead to the field, in place of `name`. */
  path?: Path;
  /** What is wrong, in words for the user. */
  message: string;
}

export interface ProviderErrorOptions {
  /** The HTTP status, where there was one. */
  status?: number;
  /** The server's own words, which are shown to the user. */
  detail?: string;
  /** What is wrong with single fields. */
  errors?: readonly FieldProblem[];
  /** After a 429: the milliseconds that the server asks to be left alone for. */
  retryAfter?: number;
  /** The error that led to this one. */
  cause?: unknown;
}

function toFieldError(error: FieldProblem): FieldError {
  const path = error.path ?? nameToPath(error.name ?? "");
  return { name: pathToName(path), path, message: error.message };
}

/** A failed call. Its `kind` decides what the admin tells the user, and whether a read is retried. */
export class ProviderError extends Error {
  override name = "ProviderError";
  /** What went wrong. */
  readonly kind: FailureKind;
  /** The HTTP status, where there was one. */
  readonly status: number | undefined;
  /** The server's own words, which are shown to the user. */
  readonly detail: string | undefined;
  /** What is wrong with single fields. */
  readonly errors: readonly FieldError[];
  /** After a 429: the milliseconds to wait before the next request. */
  readonly retryAfter?: number | undefined;

  constructor(kind: FailureKind, message: string, options: ProviderErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.kind = kind;
    this.status = options.status;
    this.detail = options.detail;
    this.errors = (options.errors ?? []).map(toFieldError);
    this.retryAfter = options.retryAfter;
  }
}

/** The record was refused. Each of `errors` is shown on its field. */
export class ValidationError extends ProviderError {
  override name = "ValidationError";

  constructor(errors: readonly FieldProblem[], options: Omit<ProviderErrorOptions, "errors"> = {}) {
    const lines = errors
      .map(toFieldError)
      .map(({ name, message }) => (name === "" ? message : `${name}: ${message}`));
    const reason = lines.join("; ") || options.detail;
    super("invalid", reason ? `The record was refused. ${reason}` : "The record was refused.", {
      ...options,
      errors,
    });
  }
}

/** A write was not sent, since the server has no way to store these fields empty, or would reset them. */
export class ValueNeededError extends ValidationError {
  readonly keys: readonly string[];

  constructor(keys: readonly string[], message = "The server needs a value here") {
    super(keys.map((key) => ({ path: [key], message })));
    this.keys = keys;
  }
}

/** Someone else saved the record first. */
export class ConflictError extends ProviderError {
  override name = "ConflictError";

  constructor(
    message = "The record has changed since it was read.",
    options?: ProviderErrorOptions,
  ) {
    super("conflict", message, options);
  }
}

/** The server reported success, and what came of it says otherwise. */
export class CheckError extends ProviderError {
  readonly check: "incomplete" | "notDeleted";

  constructor(check: CheckError["check"], message: string) {
    super("other", message);
    this.check = check;
  }
}

export function notFound(resource: string, id: unknown): ProviderError {
  const message = `"${resource}" has no record with the id ${JSON.stringify(id)}.`;
  return new ProviderError("notFound", message);
}

export function kindOfStatus(status: number): FailureKind {
  if (status === 400 || status === 422) return "invalid";
  if (status === 401) return "unauthorized";
  if (status === 403) return "forbidden";
  if (status === 404 || status === 410) return "notFound";
  if (status === 408) return "timeout";
  if (status === 409 || status === 412) return "conflict";
  if (status === 507) return "storageFull";
  return status >= 500 || status === 429 ? "server" : "other";
}

// What fetch says, in Chromium, Firefox, Safari and Node, when no answer came.
const networkFailure = /failed to fetch|networkerror|load failed|fetch failed/i;

/** Reads whatever a provider threw: our own errors, anything with an HTTP `status`, or fetch's. */
export function toProviderError(thrown: unknown): ProviderError {
  if (thrown instanceof ProviderError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const status = getOwn(thrown, "status");
  if (typeof status === "number" && status >= 400) {
    const options = { status, detail: message, cause: thrown };
    return new ProviderError(kindOfStatus(status), message, options);
  }
  // What `AbortSignal.timeout` ends a call with.
  if (thrown instanceof DOMException && thrown.name === "TimeoutError") {
    return new ProviderError("timeout", message, { cause: thrown });
  }
  if (thrown instanceof TypeError && networkFailure.test(message)) {
    return new ProviderError("offline", message, { cause: thrown });
  }
  return new ProviderError("other", message, { detail: message, cause: thrown });
}

export function hasFailedWith(thrown: unknown, kind: FailureKind): boolean {
  return toProviderError(thrown).kind === kind;
}
