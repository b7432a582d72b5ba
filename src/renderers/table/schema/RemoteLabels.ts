import { cached } from "../../../base/cache.js";
import { isEqual } from "../../../base/equality.js";
import type { ScalarNode } from "../../../schema/model/node.js";
import type { Option, OptionSource } from "../../../values/options.js";

export function sourceName({ hints }: ScalarNode): string | undefined {
  return hints.source ?? hints.resource;
}

export type Params = Record<string, unknown>;

/** Looks up the labels of values whose options come from elsewhere: once each, and a page at a time. */
export class RemoteLabels {
  readonly #labels = new Map<string, Promise<Option | undefined>>();
  readonly #known = new Map<string, Option | undefined>();
  readonly #batches = new Map<string, { values: unknown[]; answer: Promise<readonly Option[]> }>();

  /** Undefined when the lookup fails or knows no such value. The value itself is then shown. */
  find(
    source: OptionSource,
    name: string,
    params: Params,
    value: unknown,
  ): Promise<Option | undefined> {
    const key = JSON.stringify([name, params, value]);
    return cached(this.#labels, key, async () => {
      try {
        const options = await this.#ask(source, JSON.stringify([name, params]), params, value);
        const found = options.find((option) => isEqual(option.value, value));
        this.#known.set(key, found);
        return found;
      } catch {
        this.#labels.delete(key);
        return undefined;
      }
    });
  }

  /** What `find` has found so far, for code that can't wait. */
  known(name: string, params: Params, value: unknown): Option | undefined {
    return this.#known.get(JSON.stringify([name, params, value]));
  }

  #ask(
    source: OptionSource,
    key: string,
    params: Params,
    value: unknown,
  ): Promise<readonly Option[]> {
    const batch = cached(this.#batches, key, () => {
      const values: unknown[] = [];
      // The cells of a page ask in the same task, so by the next microtask all of them have.
      const answer = Promise.resolve().then(() => {
        this.#batches.delete(key);
        return source.lookup?.({ values, params, signal: new AbortController().signal }) ?? [];
      });
      return { values, answer };
    });
    batch.values.push(value);
    return batch.answer;
  }
}
