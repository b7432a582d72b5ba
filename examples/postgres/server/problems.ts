import { ValidationError } from "formtable/data";
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** An RFC 9457 body, which `restProvider` reads. */
function problem(c: Context, status: ContentfulStatusCode, body: object): Response {
  return c.json({ status, ...body }, status, { "Content-Type": "application/problem+json" });
}

function invalid(c: Context, errors: readonly { name: string; message: string }[]): Response {
  const named = errors.map(({ name, message }) => ({ name, detail: message }));
  return problem(c, 422, { title: "The record is not valid.", errors: named });
}

export function answerError(error: Error, c: Context): Response {
  if (error instanceof ValidationError) return invalid(c, error.errors);
  if (error instanceof HTTPException) return problem(c, error.status, { detail: error.message });

  const code = "code" in error ? String(error.code) : "";
  const name = ("constraint" in error ? String(error.constraint) : "").split(".")[1] ?? "";
  if (code === "23505")
    return invalid(c, [{ name, message: "Another record already has this value" }]);
  if (code === "23503" && c.req.method === "DELETE") {
    return problem(c, 409, { detail: "Other records still refer to this one." });
  }
  if (code === "23503") return invalid(c, [{ name, message: "This record no longer exists" }]);
  if (code === "40P01") return problem(c, 409, { detail: "Another write was in the way." });
  // Class 22 is a value that its column can't hold.
  if (code.startsWith("22")) return problem(c, 400, { detail: error.message });

  console.error(error);
  return problem(c, 500, { detail: "The server failed. Its log says why." });
}
