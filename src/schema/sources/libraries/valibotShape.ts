import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { isList } from "../../../base/objects.js";
import type { Hints } from "../config/format.js";
import { LiveDefaultCollector } from "../liveDefaults.js";
import type { Report } from "../Report.js";
import {
  addHints,
  asDate,
  asFile,
  dateBound,
  nameNumbers,
  noInputFor,
  type Draft,
} from "./marks.js";
import { inputShape, type Shape } from "./Shape.js";

/** What the adapter hands to `overrideSchema`. */
interface SchemaConversion {
  valibotSchema: { type: string; enum?: unknown; default?: unknown };
  jsonSchema: Draft;
}

/** What the adapter hands to `overrideAction`, with `errors` if JSON Schema can't say the same. */
interface ActionConversion {
  valibotAction: { kind: string; type: string; requirement?: unknown };
  jsonSchema: Draft;
  errors?: string[];
}

const unsupported = new Set(["bigint", "symbol", "map", "set", "function", "promise", "nan"]);

/** Transformations that leave a text recognisable. */
const tidying = /^(trim|to_(lower|upper)_case|normalize|readonly|brand|flavor)/;

/** The input's shape ends before a pipe's first transformation, so those are found in a pass of their own. */
function findTransformed(source: StandardJSONSchemaV1): Set<object> {
  const transformed = new Set<object>();
  const writers = new Map<Draft, object[]>();
  inputShape(source, {
    errorMode: "ignore",
    typeMode: "ignore",
    overrideSchema({ valibotSchema, jsonSchema }: SchemaConversion): void {
      writers.set(jsonSchema, [...(writers.get(jsonSchema) ?? []), valibotSchema]);
    },
    overrideAction({ valibotAction: { kind, type }, jsonSchema }: ActionConversion): void {
      if (kind !== "transformation" || tidying.test(type)) return;
      for (const schema of writers.get(jsonSchema) ?? []) transformed.add(schema);
    },
  });
  return transformed;
}

function hintsOf({ type, requirement }: ActionConversion["valibotAction"]): Hints | undefined {
  if (type === "min_value" && requirement instanceof Date) return { min: dateBound(requirement) };
  if (type === "max_value" && requirement instanceof Date) return { max: dateBound(requirement) };
  if (type === "max_size" && typeof requirement === "number") return { maxSize: requirement };
  if (type === "mime_type" && isList(requirement)) return { accept: requirement.join() };
  if (type === "iso_time" || type === "iso_time_second") return { widget: "time" };
  return type === "iso_date_time" ? { placeholder: "YYYY-MM-DDThh:mm" } : undefined;
}

function completeAction({ valibotAction, jsonSchema, errors }: ActionConversion): void {
  const { kind, type, requirement } = valibotAction;
  if (errors && kind === "validation" && jsonSchema.type === "string")
    jsonSchema["x-refined"] = true;
  if (!(requirement instanceof RegExp)) return;
  // The adapter names RFC 3339's formats, which demand the seconds and offset that these refuse.
  if (type === "iso_time" || type === "iso_date_time") {
    delete jsonSchema.format;
    jsonSchema.pattern = requirement.source;
  }
}

export function valibotShape(source: StandardJSONSchemaV1, report: Report): Shape["schema"] {
  const transformed = findTransformed(source);
  const defaults = new LiveDefaultCollector();
  // Added last, since `v.metadata` replaces all of a schema's hints.
  const hints: [Draft, Hints][] = [];

  function overrideSchema({ valibotSchema, jsonSchema }: SchemaConversion): void {
    const { type, default: usual } = valibotSchema;
    if (transformed.has(valibotSchema)) jsonSchema["x-transformed"] = true;
    if (type === "date") hints.push([asDate(jsonSchema), { as: "date" }]);
    if (type === "file" || type === "blob") asFile(jsonSchema);
    if (type === "enum") nameNumbers(jsonSchema, valibotSchema.enum);
    if (unsupported.has(type)) report.warn([], noInputFor("Valibot", type));
    // The default of `v.nullable` stands in for null, and not for an absent value.
    if (usual !== undefined && type !== "nullable")
      defaults.mark(jsonSchema, () => (typeof usual === "function" ? usual() : usual));
  }

  function overrideAction(conversion: ActionConversion): void {
    completeAction(conversion);
    const own = hintsOf(conversion.valibotAction);
    if (own) hints.push([conversion.jsonSchema, own]);
  }

  const schema = inputShape(source, { errorMode: "ignore", overrideSchema, overrideAction });
  for (const [draft, own] of hints) addHints(draft, own);
  defaults.register(schema);
  return schema;
}
