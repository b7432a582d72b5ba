import { nameToPath, pathToName, type Path } from "../base/path.js";
import { compile, SchemaError, type Diagnostic, type Hints } from "../schema/index.js";
import { declaredKeys, descend, pointerOf, type DataPath, type Target } from "./fields.js";
import type { Migration, MigrationOptions } from "./Migration.js";

interface Entry {
  path: DataPath;
  hints: Hints;
  /** The place in the UI schema that each hint came from. */
  origins: Map<string, Path>;
}

/** Gathers the hints and the notes that one UI schema comes to. */
export class Conversion<Schema extends object = object> {
  readonly root: Target;
  readonly schema: Schema;
  private readonly options: MigrationOptions;
  private readonly entries = new Map<string, Entry>();
  private readonly notes = new Map<string, Diagnostic>();

  constructor(schema: Schema, { refs }: MigrationOptions) {
    this.schema = schema;
    this.options = refs ? { refs } : {};
    this.root = { path: [], node: compile(schema, this.options).root };
  }

  note(at: Path, message: string): void {
    const path = pathToName(at);
    this.notes.set(`${path}\n${message}`, { path, message });
  }

  hintsAt(path: DataPath): Readonly<Hints> {
    return this.entries.get(pointerOf(path))?.hints ?? {};
  }

  /** Lays hints over those that the path has so far. */
  set(path: DataPath, hints: Hints, at: Path): void {
    const pointer = pointerOf(path);
    const entry = this.entries.get(pointer) ?? { path, hints: {}, origins: new Map() };
    this.entries.set(pointer, entry);
    Object.assign(entry.hints, hints);
    for (const name of Object.keys(hints)) entry.origins.set(name, at);
  }

  finish(): Migration<Schema> {
    this.shieldDeclaredKeys();
    for (;;) {
      const ui = Object.fromEntries(
        Array.from(this.entries, ([pointer, { hints }]) => [pointer, hints]),
      );
      const props = { schema: this.schema, ui, ...this.options };
      try {
        if (this.withdraw(compile(this.schema, props).diagnostics)) continue;
        return { props, notes: [...this.notes.values()] };
      } catch (error) {
        if (!(error instanceof SchemaError) || !this.withdraw(error.diagnostics)) throw error;
      }
    }
  }

  /**
   * In a pointer, "*" also matches an object's declared keys and a tuple's fixed places, where a UI
   * schema means only the others. So each of those has its own hint restated, even if undefined.
   */
  private shieldDeclaredKeys(): void {
    for (const { path, origins } of this.entries.values()) {
      for (const twin of this.declaredTwinsOf(path)) {
        for (const [name, at] of origins) {
          if (name in this.hintsAt(twin.path)) continue;
          this.set(twin.path, { [name]: Reflect.get(twin.node.hints, name) }, at);
        }
      }
    }
  }

  private declaredTwinsOf(path: DataPath): Target[] {
    return path.flatMap((key, index) => {
      const holder = key === "*" ? descend(this.root, path.slice(0, index)) : undefined;
      if (!holder) return [];
      const keys = declaredKeys(holder.node).filter((one) => one !== "*" && one !== "");
      return keys.flatMap((one) => descend(holder, [one, ...path.slice(index + 1)]) ?? []);
    });
  }

  /** Turns hints that can't work into notes: rules in a circle, or those inside a hidden field. */
  private withdraw(diagnostics: readonly Diagnostic[]): boolean {
    let hasWithdrawn = false;
    for (const { path, message } of diagnostics) {
      const [option, pointer = "", only] = nameToPath(path).map(String);
      const entry = option === "ui" ? this.entries.get(pointer) : undefined;
      if (!entry) continue;
      const reason =
        only === undefined ? "It lies in a field that is hidden, or drawn as one input." : message;
      for (const [name, at] of entry.origins) {
        if (only !== undefined && name !== only) continue;
        entry.origins.delete(name);
        Reflect.deleteProperty(entry.hints, name);
        this.note(at, `This can't be the "${name}" hint of "${pointer}". ${reason}`);
        hasWithdrawn = true;
      }
      if (entry.origins.size === 0) this.entries.delete(pointer);
    }
    return hasWithdrawn;
  }
}
