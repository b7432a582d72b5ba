import { ConflictError, ValidationError } from "formtable/data";

/** The body of a failure, as `server/problems.ts` writes it. */
interface Problem {
  detail?: string;
  errors?: { name: string; detail: string }[];
}

const timeout = 30_000;

async function failureOf(response: Response): Promise<Error> {
  const { status } = response;
  const { detail, errors = [] }: Problem = await response.json().catch(() => ({}));
  if (status === 409) return new ConflictError(detail, { status, detail });
  if (status === 422) {
    const problems = errors.map((error) => ({ name: error.name, message: error.detail }));
    return new ValidationError(problems, { status });
  }
  // The admin knows what any other status means, such as that a 401 calls for a new sign-in.
  return Object.assign(new Error(detail ?? response.statusText), { status });
}

/** Calls one of the routes that `restProvider` knows nothing of. */
export async function request(
  method: string,
  url: string,
  { body, signal }: { body?: unknown; signal?: AbortSignal } = {},
): Promise<Response> {
  const response = await fetch(url, {
    method,
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    cache: "no-store",
    signal: AbortSignal.any([AbortSignal.timeout(timeout), ...(signal ? [signal] : [])]),
  });
  if (!response.ok) throw await failureOf(response);
  return response;
}
