import { isEqual } from "../../../base/equality.js";
import { getOwn, isList, isPlainObject } from "../../../base/objects.js";

interface Parsed {
  value: unknown;
}

interface ZodSchema {
  _zod: {
    def: Record<string, unknown>;
    constr: new (def: object) => ZodSchema;
    run: (payload: Parsed, context: object) => Parsed | Promise<Parsed>;
  };
}

function isZodSchema(value: unknown): value is ZodSchema {
  const internals = typeof value === "object" && value !== null && Reflect.get(value, "_zod");
  return typeof internals?.run === "function";
}

/** Holds the row that went in. A spread copies a symbol, and `Object.keys` does not see it. */
const origin = Symbol("origin");

function originOf(row: unknown): unknown {
  return isPlainObject(row) ? Reflect.get(row, origin) : undefined;
}

/** Makes a list's item schema stamp each row with the one that it was parsed from. */
function stamping(item: ZodSchema): ZodSchema {
  const copy = new item._zod.constr(item._zod.def);
  const { run } = copy._zod;
  copy._zod.run = (payload, context) => {
    const source = originOf(payload.value) ?? payload.value;
    const stamp = (result: Parsed): Parsed => {
      if (isPlainObject(result.value)) result.value = { ...result.value, [origin]: source };
      return result;
    };
    const result = run(payload, context);
    return result instanceof Promise ? result.then(stamp) : stamp(result);
  };
  return copy;
}

const tracers = new WeakMap<ZodSchema, ZodSchema>();

function copyPart(part: unknown): unknown {
  if (isList(part)) return part.map(copyPart);
  return isZodSchema(part) ? tracerOf(part) : part;
}

/** Each property is copied when it is first read, since a schema may hold itself. */
function copyShape(shape: object): object {
  const copy = {};
  for (const key of Object.keys(shape)) {
    const get = (): unknown => copyPart(getOwn(shape, key));
    Object.defineProperty(copy, key, { get, enumerable: true, configurable: true });
  }
  return copy;
}

function copyDefinition(def: ZodSchema["_zod"]["def"]): object {
  // Keys that start with "_" are Zod's caches.
  const parts = Object.entries(def).filter(([key]) => !key.startsWith("_"));
  const copy = Object.fromEntries(parts.map(([key, part]) => [key, copyPart(part)]));
  const { shape, getter, checks, element } = def;
  if (isPlainObject(shape)) copy.shape = copyShape(shape);
  if (typeof getter === "function") copy.getter = () => copyPart(getter());
  if (isZodSchema(element)) copy.element = stamping(tracerOf(element));
  // The value has passed its refinements, and some of them ask a server.
  const isRefinement = (check: unknown): boolean =>
    getOwn(getOwn(getOwn(check, "_zod"), "def"), "check") === "custom";
  if (isList(checks)) copy.checks = checks.filter((check) => !isRefinement(check));
  return copy;
}

/** A copy of a schema whose lists stamp their rows. The author's own is never changed. */
function tracerOf(schema: ZodSchema): ZodSchema {
  const { constr, def } = schema._zod;
  const tracer = tracers.get(schema) ?? new constr(copyDefinition(def));
  tracers.set(schema, tracer);
  return tracer;
}

/** For each list of the output, the row that each of its rows came from, where that is known. */
export type RowOrigins = Map<unknown[], unknown[]>;

function collect(traced: unknown, output: unknown, origins: RowOrigins): void {
  if (isPlainObject(output)) {
    for (const key of Object.keys(output)) collect(getOwn(traced, key), output[key], origins);
  }
  // A transform that gives another result each time, such as a shuffle, can't be followed.
  if (!isList(output) || !isList(traced) || !isEqual(traced, output)) return;
  origins.set(output, traced.map(originOf));
  output.forEach((row, index) => collect(traced[index], row, origins));
}

/** Follows rows through a Zod schema's transforms, by parsing the input again with stamps on them. */
export async function traceRows(
  schema: unknown,
  input: unknown,
  output: unknown,
): Promise<RowOrigins> {
  const origins: RowOrigins = new Map();
  if (!isZodSchema(schema)) return origins;
  try {
    const payload = { value: input, issues: [] };
    const { value } = await tracerOf(schema)._zod.run(payload, { async: true });
    collect(value, output, origins);
  } catch {
    // The real parse succeeded, so its result stands. Its rows are then matched by their content.
  }
  return origins;
}
