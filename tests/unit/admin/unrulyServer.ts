type Row = Record<string, unknown> & { id: number };

/** How a server departs from what its client expects. */
export interface Quirks {
  /** The parameters that it skips. */
  ignores?: readonly string[];
  cap?: number;
  /** It answers 422 to a larger page, where others cap it. */
  refusesLarge?: boolean;
  omitsCount?: boolean;
  /** Rows that tie in the sort come in a new order each time. */
  shufflesTies?: boolean;
  /** Of a repeated parameter it reads the last. */
  readsLastValue?: boolean;
  /** Called before each answer. It may fail the request, before or after its work is done. */
  interfere?: (request: Request, rows: Row[]) => "throttle" | "dropBefore" | "dropAfter" | void;
  /** It answers a DELETE with 204, and keeps the record. */
  keepsDeleted?: boolean;
  /** Changes a record before it is stored. */
  bend?: (record: Row, old: Row | undefined) => Row;
  /** The body of a write's reply. */
  reply?: (record: Row) => unknown;
  random?: () => number;
}

const compare = (a, b) => Number(a > b) - Number(a < b);

/** One collection by json-server's conventions, as a `fetch`. */
export function unrulyServer(seed: readonly Row[], quirks: Quirks = {}) {
  const rows = structuredClone(seed) as Row[];
  const requests: { method: string; url: URL; body?: Row }[] = [];
  const { random = Math.random } = quirks;

  function list({ searchParams }: URL) {
    const params = new URLSearchParams(
      [...searchParams].filter(([name]) => !quirks.ignores?.includes(name)),
    );
    let found = [...rows];
    for (const name of new Set(params.keys())) {
      const values = params.getAll(name).slice(quirks.readsLastValue ? -1 : 0);
      const [value = ""] = values;
      const [, key = "", op] = /^(.*?)(?:_(like|gte|lte))?$/.exec(name)!;
      if (name === "q") found = found.filter((row) => String(row.title).includes(value));
      else if (name.startsWith("_")) continue;
      else if (op === "like")
        found = found.filter((row) => new RegExp(value, "i").test(String(row[key])));
      else if (op)
        found = found.filter(
          (row) => (op === "gte" ? 1 : -1) * compare(row[key], Number(value)) >= 0,
        );
      else found = found.filter((row) => values.includes(String(row[key])));
    }
    const sort = params.get("_sort");
    if (sort) {
      const sign = params.get("_order") === "desc" ? -1 : 1;
      const luck = new Map(found.map((row) => [row, quirks.shufflesTies ? random() : 0]));
      found.sort((a, b) => sign * compare(a[sort], b[sort]) || luck.get(a)! - luck.get(b)!);
    }
    const { cap = Infinity } = quirks;
    const asked = Number(params.get("_limit") ?? Math.min(cap, 1e6));
    if (asked > cap && quirks.refusesLarge)
      return Response.json({ detail: "Too large" }, { status: 422 });
    const size = Math.min(asked, cap);
    const start = (Number(params.get("_page") ?? 1) - 1) * size;
    const headers = quirks.omitsCount ? undefined : { "X-Total-Count": String(found.length) };
    return Response.json(found.slice(start, start + size), { headers });
  }

  function store(record: Row, index: number) {
    const stored = quirks.bend?.(record, rows[index]) ?? record;
    rows[index] = stored;
    return Response.json(quirks.reply ? quirks.reply(stored) : stored);
  }

  function answer(method: string, url: URL, body: Row) {
    const id = url.pathname.split("/")[2];
    if (id === undefined && method === "GET") return list(url);
    if (id === undefined)
      return store(
        { ...body, id: Math.max(0, ...seed.map((row) => row.id)) + requests.length },
        rows.length,
      );
    const index = rows.findIndex((row) => String(row.id) === id);
    if (index < 0) return Response.json({}, { status: 404 });
    if (method === "GET") return Response.json(rows[index]);
    if (method !== "DELETE")
      return store({ ...(method === "PATCH" && rows[index]), ...body, id: rows[index]!.id }, index);
    if (!quirks.keepsDeleted) rows.splice(index, 1);
    return new Response(null, { status: 204 });
  }

  async function fetch(address: string, { method = "GET", body: raw }: RequestInit) {
    const url = new URL(address, "http://127.0.0.1");
    const body = typeof raw === "string" ? JSON.parse(raw) : undefined;
    requests.push({ method, url, body });
    const trouble = quirks.interfere?.(new Request(url, { method }), rows);
    if (trouble === "throttle")
      return new Response("", { status: 429, headers: { "Retry-After": "0" } });
    if (trouble === "dropBefore") throw new TypeError("fetch failed");
    const response = answer(method, url, body);
    if (trouble === "dropAfter") throw new TypeError("fetch failed");
    return response;
  }

  return { rows, requests, fetch, writes: () => requests.filter(({ method }) => method !== "GET") };
}

export function numberedBooks(count: number) {
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    title: `${["dragon", "garden", "harbour", "island"][(index * 7) % 4]} ${(index * 37) % 101}`,
    genre: ["crime", "poetry", "travel"][Math.floor(index / 7) % 3]!,
    copies: (index * 5) % 4,
    inPrint: index < 25 || index % 2 === 0,
  }));
}

export const bookSchema = {
  fields: [
    { name: "title", required: true },
    { name: "genre", type: "select", options: ["crime", "poetry", "travel"] },
    { name: "copies", type: "integer" },
    { name: "inPrint", type: "checkbox" },
  ],
};
