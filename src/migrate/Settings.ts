import { getOwn, isList, isPlainObject } from "../base/objects.js";
import type { Path } from "../base/path.js";
import { SchemaError } from "../schema/index.js";
import { quote } from "../schema/suggest.js";
import type { Conversion } from "./Conversion.js";

/** A value of the UI schema, with its place there. */
export interface Setting<Value = unknown> {
  value: Value;
  at: Path;
}

const maxDepth = 200;

const isText = (value: unknown): value is string => typeof value === "string";
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";
const isNumber = (value: unknown): value is number => Number.isFinite(value);

/** The members of one object of a UI schema. Those that nobody takes end up in the notes. */
export class Settings {
  private readonly left = new Map<string, Setting>();
  private readonly conversion: Conversion;

  constructor(conversion: Conversion, source?: Setting) {
    this.conversion = conversion;
    if (!source) return;
    const { value, at } = source;
    if (!isPlainObject(value)) conversion.note(at, `Expected an object, not ${quote(value)}.`);
    for (const [name, member] of Object.entries(isPlainObject(value) ? value : {})) {
      if (member !== undefined) this.add(name, { value: member, at: [...at, name] });
    }
  }

  add(name: string, setting: Setting): void {
    if (setting.at.length > maxDepth) {
      const message = `The UI schema contains itself, or is more than ${maxDepth} levels deep.`;
      throw new SchemaError([{ path: "", message }]);
    }
    const earlier = this.left.get(name);
    if (earlier) this.conversion.note(earlier.at, "This is set twice, and the later one counts.");
    this.left.set(name, setting);
  }

  peek(name: string): Setting | undefined {
    return this.left.get(name);
  }

  take(name: string): Setting | undefined {
    const setting = this.left.get(name);
    this.left.delete(name);
    return setting;
  }

  takeAll(): [name: string, setting: Setting][] {
    const all = [...this.left];
    this.left.clear();
    return all;
  }

  text(name: string): Setting<string> | undefined {
    return this.takeIf(name, isText, "text");
  }

  flag(name: string): Setting<boolean> | undefined {
    return this.takeIf(name, isFlag, "true or false");
  }

  number(name: string): Setting<number> | undefined {
    return this.takeIf(name, isNumber, "a number");
  }

  list(name: string): Setting<unknown[]> | undefined {
    return this.takeIf(name, isList, "a list");
  }

  object(name: string): Setting<Record<string, unknown>> | undefined {
    return this.takeIf(name, isPlainObject, "an object");
  }

  /** Notes every setting that is left, with the advice under its name if there is some. */
  noteTheRest(advice: Readonly<Record<string, string>> = {}): void {
    for (const [name, { at }] of this.takeAll()) {
      const known = getOwn(advice, name);
      const usual = `${quote(name)} has no counterpart here. If a component of yours reads it, make that a widget.`;
      this.conversion.note(at, isText(known) ? known : usual);
    }
  }

  private takeIf<Value>(
    name: string,
    accepts: (value: unknown) => value is Value,
    expected: string,
  ): Setting<Value> | undefined {
    const setting = this.take(name);
    if (!setting) return undefined;
    const { value, at } = setting;
    if (accepts(value)) return { value, at };
    this.conversion.note(at, `Expected ${expected}, not ${quote(value)}.`);
    return undefined;
  }
}

export function itemsOf(list: Setting<unknown[]> | undefined): Setting[] {
  return list?.value.map((value, index) => ({ value, at: [...list.at, index] })) ?? [];
}
