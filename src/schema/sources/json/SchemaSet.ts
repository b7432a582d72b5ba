import { getOwn } from "../../../base/objects.js";
import { pointerToPath, type Path } from "../../../base/path.js";
import { SchemaError } from "../../SchemaError.js";
import { maxSchemaDepth, tooDeep } from "../limits.js";
import {
  forEachSubschema,
  isSchema,
  isSchemaObject,
  type Schema,
  type SchemaObject,
} from "./keywords.js";

interface Location {
  /** The URI against which references here are resolved. */
  base: string;
  path: Path;
  /** Drafts up to 7 ignore whatever stands beside `$ref`. */
  legacy: boolean;
}

// Relative references need some absolute base. This one names nothing and is never requested.
const defaultBase = "schema://local/";
const nowhere: Location = { base: defaultBase, path: [], legacy: false };

function resolveUri(reference: string, base: string): [uri: string, fragment: string] {
  const [address = "", fragment = ""] = reference.split(/#(.*)/s);
  const uri = address === "" || !URL.canParse(address, base) ? undefined : new URL(address, base);
  let decoded = fragment;
  try {
    decoded = decodeURIComponent(fragment);
  } catch {
    // A bare "%" in a pointer is meant literally.
  }
  return [uri?.href ?? (address || base), decoded];
}

/** A schema and the documents that it may refer to, indexed so that references resolve. */
export class SchemaSet {
  readonly root: Schema;
  /** Annotations are gathered only when `unevaluatedProperties` or `unevaluatedItems` needs them. */
  tracksEvaluated = false;
  hasDynamicScope = false;

  private readonly locations = new Map<SchemaObject, Location>();
  /** By URI, and by `URI#anchor`. */
  private readonly named = new Map<string, Schema>();
  private readonly targets = new Map<string, Schema | undefined>();

  constructor(root: Schema, refs: Readonly<Record<string, unknown>> = {}) {
    this.root = root;
    for (const [name, document] of Object.entries(refs)) {
      if (!isSchema(document)) continue;
      const [base] = resolveUri(name, defaultBase);
      this.named.set(base, document);
      this.index(document, { base, path: ["refs", name], legacy: false }, 0);
    }
    this.named.set(defaultBase, root);
    this.index(root, { ...nowhere }, 0);
  }

  schemas(): SchemaObject[] {
    return [...this.locations.keys()];
  }

  locate(schema: SchemaObject): Location {
    return this.locations.get(schema) ?? nowhere;
  }

  /** What a reference written in `holder` points at, or undefined if nothing is there. */
  resolve(holder: SchemaObject, reference: string): Schema | undefined {
    const { base } = this.locate(holder);
    const key = `${base} ${reference}`;
    if (!this.targets.has(key)) {
      // A key of `refs` may be the reference just as it is written, whatever `$id` is in force.
      this.targets.set(key, this.find(reference, base) ?? this.findGiven(reference));
    }
    return this.targets.get(key);
  }

  /** The outermost schema in `scope` that takes over from a dynamic reference's static target. */
  resolveDynamic(target: SchemaObject, reference: string, scope: readonly string[]): Schema {
    const anchor = reference.split("#")[1] ?? "";
    const offers = (schema: unknown): boolean =>
      isSchemaObject(schema) &&
      (anchor === "" ? schema.$recursiveAnchor === true : schema.$dynamicAnchor === anchor);
    if (!offers(target)) return target;
    const candidates = scope.map((base) => this.named.get(anchor ? `${base}#${anchor}` : base));
    return candidates.find(offers) ?? target;
  }

  /** `resolveDynamic` where no value is being walked, so that only the root is known to be in scope. */
  resolveFromRoot(target: SchemaObject, reference: string): Schema {
    const scope = isSchemaObject(this.root) ? [this.locate(this.root).base] : [];
    return this.resolveDynamic(target, reference, scope);
  }

  private findGiven(reference: string): Schema | undefined {
    return reference.startsWith("#") ? undefined : this.find(reference, defaultBase);
  }

  private find(reference: string, base: string): Schema | undefined {
    const [uri, fragment] = resolveUri(reference, base);
    if (fragment !== "" && !fragment.startsWith("/")) return this.named.get(`${uri}#${fragment}`);
    const resource = this.named.get(uri);
    if (!isSchemaObject(resource)) return fragment === "" ? resource : undefined;

    const steps = pointerToPath(fragment);
    const target = steps.reduce<unknown>(getOwn, resource);
    if (!isSchema(target)) return undefined;
    // A pointer may lead outside the known keywords, as into OpenAPI's `components`.
    const from = this.locate(resource);
    this.index(target, { ...from, path: [...from.path, ...steps] }, 0);
    return target;
  }

  private index(schema: unknown, here: Location, depth: number): void {
    if (!isSchemaObject(schema) || this.locations.has(schema)) return;
    if (depth > maxSchemaDepth) throw new SchemaError([{ path: "", message: tooDeep }]);

    if (typeof schema.$schema === "string") here.legacy = /draft-0[3-7]/.test(schema.$schema);
    const id = schema.$id ?? (here.legacy || depth === 0 ? schema.id : undefined);
    if (typeof id === "string" && !(here.legacy && schema.$ref !== undefined && depth > 0)) {
      const [uri, fragment] = resolveUri(id, here.base);
      // Generators often stamp each property with an `$id` that is only its own pointer.
      if (fragment === "" && (uri !== here.base || depth === 0)) this.named.set(uri, schema);
      else this.named.set(`${uri}#${fragment}`, schema);
      if (fragment === "") here.base = uri;
    }
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof anchor === "string") this.named.set(`${here.base}#${anchor}`, schema);
    }
    this.locations.set(schema, here);
    this.hasDynamicScope ||= "$dynamicRef" in schema || "$recursiveRef" in schema;
    this.tracksEvaluated ||= "unevaluatedProperties" in schema || "unevaluatedItems" in schema;

    forEachSubschema(schema, (child, steps) => {
      this.index(
        child,
        { base: here.base, legacy: here.legacy, path: here.path.concat(steps) },
        depth + 1,
      );
    });
  }
}
