import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import { Hono, type Context } from "hono";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { HTTPException } from "hono/http-exception";
import { isRecord, jsonBody } from "./body.js";

const cookieName = "catalogue_session";
const cookieOptions = { httpOnly: true, sameSite: "Strict", path: "/" } as const;
const sessionSeconds = 8 * 60 * 60;
const attemptLimit = { count: 5, seconds: 60 };

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** Sessions are found by a digest, so the time that a look-up takes says nothing of a token. */
function sessionKey(token = ""): string {
  return digest(token).toString("hex");
}

/** The `/session` routes. Every route that is added after them is refused without a session. */
export function signInRoutes(password: string): Hono {
  // Digests have one length, which a comparison in constant time needs.
  const expected = digest(password);
  /** When each session ends. */
  const sessions = new Map<string, number>();
  /** When wrong passwords came. There is one account, so all clients share the limit. */
  let failures: number[] = [];

  const keyOf = (c: Context): string => sessionKey(getCookie(c, cookieName));

  /** Awaits nothing, so attempts that arrive together can't all slip under the limit. */
  function checkPassword(c: Context, given: unknown): void {
    const now = Date.now();
    const since = now - attemptLimit.seconds * 1000;
    failures = failures.filter((time) => time > since);
    if (failures.length >= attemptLimit.count) {
      const seconds = Math.ceil((Math.min(...failures) - since) / 1000);
      c.header("Retry-After", String(seconds));
      throw new HTTPException(429, { message: "Too many wrong passwords. Try again in a minute." });
    }
    if (typeof given === "string" && timingSafeEqual(digest(given), expected)) return;
    failures.push(now);
    throw new HTTPException(401, { message: "That password is wrong." });
  }

  return new Hono()
    .post("/session", async (c) => {
      const body = await jsonBody(c);
      checkPassword(c, isRecord(body) ? body.password : undefined);
      sessions.delete(keyOf(c));
      for (const [key, end] of sessions) if (end <= Date.now()) sessions.delete(key);
      const token = randomBytes(32).toString("base64url");
      sessions.set(sessionKey(token), Date.now() + sessionSeconds * 1000);
      setCookie(c, cookieName, token, { ...cookieOptions, maxAge: sessionSeconds });
      return c.body(null, 204);
    })
    .use(async (c, next) => {
      c.header("Cache-Control", "no-store");
      if ((sessions.get(keyOf(c)) ?? 0) > Date.now()) return next();
      throw new HTTPException(401, { message: "Sign in first." });
    })
    .get("/session", (c) => c.json({ name: "Administrator" }))
    .delete("/session", (c) => {
      sessions.delete(keyOf(c));
      deleteCookie(c, cookieName, cookieOptions);
      return c.body(null, 204);
    });
}
