import type { ScalarNode } from "../../../schema/model/node.js";
import { findOption } from "../../../schema/types/choices.js";
import type { Option } from "../../../values/options.js";

const keyOf = (source: string | undefined, value: unknown): string =>
  JSON.stringify([source, value]);

/** The records of the options that a form's sources have given so far. */
export class OptionRecords {
  private readonly records = new Map<string, object>();

  /** Returns whether any of them had a record that was not known. */
  add(source: string, options: readonly Option[]): boolean {
    const { size } = this.records;
    for (const { value, record } of options)
      if (record) this.records.set(keyOf(source, value), record);
    return this.records.size > size;
  }

  find(node: ScalarNode, value: unknown): object | undefined {
    const { source, resource } = node.hints;
    return findOption(node, value)?.record ?? this.records.get(keyOf(source ?? resource, value));
  }
}
