import type { ReactNode } from "react";
import type { DataProvider, DataRecord, Id } from "../../../data/providers/provider.js";
import type { SchemaSource } from "../../../schema/model/model.js";

/** What an action's `run` is given. */
export interface ActionContext<Row = DataRecord> {
  /** The chosen records to which the action applies, freshly read. */
  records: Row[];
  /** The value of the action's form. Empty if it has none. */
  input: DataRecord;
  /** The admin's provider. Its calls need no options, wait out a 429, and count as progress. */
  provider: DataProvider;
  /** Sets some keys of one of the records, and keeps the rest as it is by now. */
  update: (record: Row, changes: DataRecord) => Promise<DataRecord>;
  /** The user who is signed in, if the admin has `auth`. */
  user: DataRecord | undefined;
  /** Aborts when the user presses Stop. */
  signal: AbortSignal;
}

/** Names the records that an action could not be done for. The rest count as done. */
export interface ActionResult {
  /** Each record that failed, and why. */
  failures: readonly { id: Id; message: string }[];
}

/** An operation of your own, offered on a row, a record's page and a selection. */
export interface CustomAction<Row = DataRecord> {
  /** Tells it from the resource's other actions. */
  name: string;
  /** The text of its button. @default the name, as words */
  label?: string;
  /** Stands before the label on its button. */
  icon?: ReactNode;
  /** Whether it applies to a record. Other selected records are left out, and counted. */
  when?(record: Row, user: DataRecord | undefined): boolean;
  /** What `can` must allow for a record. @default "edit" */
  requires?: "show" | "edit" | "delete";
  /** Asks first, with this text if it is one. A selection is always confirmed. @default false */
  confirm?: boolean | string;
  /**
   * A form that is filled in first, and given to `run` as `input`. A thrown `ValidationError` goes
   * on its fields.
   */
  schema?: SchemaSource;
  /** Colours its button as a warning. @default false */
  isDanger?: boolean;
  /** The most records in one call of `run`. With 1, each succeeds or fails alone. @default all */
  batchSize?: number;
  /** Does the work. To fail, throw, or resolve to an `ActionResult`. */
  run(context: ActionContext<Row>): unknown;
}

export function checkActions(actions: readonly CustomAction[], place: string): void {
  for (const [index, action] of actions.entries()) {
    const here = `${place}.customActions[${index}]`;
    if (!action?.name || typeof action.run !== "function")
      throw new Error(`${here} needs a name and a run function.`);
    if (actions.findIndex(({ name }) => name === action.name) < index)
      throw new Error(`${here} repeats the name "${action.name}".`);
    const { batchSize = 1 } = action;
    if (!(batchSize >= 1)) throw new Error(`${here}.batchSize must be 1 or more.`);
  }
}
