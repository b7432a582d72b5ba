import { getOwn, isPlainObject } from "../../../base/objects.js";
import type { Path } from "../../../base/path.js";
import type { SchemaObject } from "../../sources/json/keywords.js";

/** A keyword that a value fails. `limit` is what the keyword asked for. */
export interface KeywordError {
  place: Place;
  rule: string;
  limit?: unknown;
}

export interface Outcome {
  errors: KeywordError[];
  /** The keys or indexes that some keyword looked at. */
  evaluated?: Set<string | number>;
}

/** One position in the value being validated. */
export class Place {
  readonly value: unknown;
  readonly parent: Place | undefined;
  readonly key: string | number;
  /** Each referenced schema is evaluated once here, however many routes lead to it. */
  outcomes?: Map<SchemaObject, { scope: readonly string[]; outcome: Outcome }>;
  /** The keys whose `dependencies` apply here. Their values choose among the members of a union. */
  triggers?: Set<string | number>;
  private children?: Map<string | number, Place>;

  constructor(value: unknown, parent?: Place, key: string | number = "") {
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The keys of an object that hold a value. */
  get keys(): string[] {
    const { value } = this;
    return isPlainObject(value) ? Object.keys(value).filter((key) => value[key] !== undefined) : [];
  }

  child(key: string | number): Place {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (!child) {
      child = new Place(getOwn(this.value, key), this, key);
      this.children.set(key, child);
    }
    return child;
  }
}
