/** A cookie whose value goes back in a header, to show that a write comes from the site's own page. */
export interface Csrf {
  /** The cookie's name. */
  cookie: string;
  /** The header's name. */
  header: string;
}

function readCookie(name: string): string | undefined {
  const pair = document.cookie.split(/;\s*/).find((each) => each.startsWith(`${name}=`));
  const value = pair?.slice(name.length + 1);
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** The header for a write to `url`. A server that isn't sent cookies isn't told the token either. */
export function csrfHeaders(
  { cookie, header }: Csrf,
  url: string,
  credentials: RequestCredentials | undefined,
): Record<string, string> {
  if (typeof document === "undefined" || credentials === "omit") return {};
  const getsCookies =
    credentials === "include" || new URL(url, document.baseURI).origin === location.origin;
  const token = getsCookies ? readCookie(cookie) : undefined;
  return token ? { [header]: token } : {};
}
