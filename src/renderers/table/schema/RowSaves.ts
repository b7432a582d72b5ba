import { isEqual } from "../../../base/equality.js";
import { valueAt, type Path } from "../../../base/path.js";
import { withValue } from "../../../base/withValue.js";
import { nextTask } from "../../../data/providers/nextTask.js";
import type { RowId } from "../rowIds.js";

export interface SavedValue {
  path: Path;
  before: unknown;
  value: unknown;
}

/** Saves a row's edits one after another, so that each builds on the one before it. */
export class RowSaves<Row extends object> {
  readonly #running = new Map<RowId, Promise<unknown>>();
  /** What the app has accepted, which its `data` may not hold yet. */
  readonly #saved = new Map<RowId, SavedValue[]>();
  #find: (id: RowId) => Row | undefined = () => undefined;

  /** New data has the last word, except on a row that is still being saved. */
  follow(data: readonly Row[], idOf: (row: Row) => RowId): void {
    this.#find = (id) => data.find((row) => idOf(row) === id);
    for (const id of this.#saved.keys()) if (!this.#running.has(id)) this.#saved.delete(id);
  }

  remember(id: RowId, saved: SavedValue): void {
    this.#saved.set(id, [...(this.#saved.get(id) ?? []), saved]);
  }

  /** Calls `save` with the row as it stands once its earlier saves have ended. */
  async run<Result>(id: RowId, row: Row, save: (latest: Row) => Promise<Result>): Promise<Result> {
    const earlier = this.#running.get(id);
    const saveLatest = (): Promise<Result> => save(this.#withSaved(id, this.#find(id) ?? row));
    // The app gets a turn to render what the earlier save gave it, such as a new version number.
    const own = earlier ? earlier.then(nextTask, nextTask).then(saveLatest) : saveLatest();
    this.#running.set(id, own);
    try {
      return await own;
    } finally {
      if (this.#running.get(id) === own) this.#running.delete(id);
    }
  }

  #withSaved(id: RowId, row: Row): Row {
    let latest = row;
    for (const { path, before, value } of this.#saved.get(id) ?? []) {
      if (isEqual(valueAt(latest, path), before)) latest = withValue(latest, path, value);
    }
    return latest;
  }
}
