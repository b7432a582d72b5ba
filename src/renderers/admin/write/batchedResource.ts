import { notFound, ProviderError, toProviderError } from "../../../data/providers/errors.js";
import { grouped } from "../../../data/providers/grouped.js";
import type { DataRecord, Id, RecordChange } from "../../../data/providers/provider.js";
import { offers } from "../../../data/providers/shortcuts.js";
import { findByIds } from "../references/batch.js";
import type { Bound } from "../resources/bind.js";
import { isInDoubt } from "./describeWrite.js";
import { isHopeless, NotAttempted } from "./hopeless.js";

/** The most records in one batch. */
const batchSize = { remote: 100, local: 2000 };

async function oneByOne<Item, Result>(
  items: readonly Item[],
  one: (item: Item) => Promise<Result>,
): Promise<PromiseSettledResult<Result>[]> {
  const outcomes: PromiseSettledResult<Result>[] = [];
  let reasonForRest: unknown;
  for (const item of items) {
    if (reasonForRest) {
      outcomes.push({ status: "rejected", reason: reasonForRest });
      continue;
    }
    try {
      outcomes.push({ status: "fulfilled", value: await one(item) });
    } catch (reason) {
      outcomes.push({ status: "rejected", reason });
      const error = toProviderError(reason);
      // After a 429 the rest must wait too, and are then sent again.
      if (isHopeless(error)) reasonForRest = error.status === 429 ? reason : new NotAttempted();
    }
  }
  return outcomes;
}

/**
 * Gathers calls that are made together into one call of `many`. A batch that is refused has
 * written nothing, so its records are then sent one by one, to find which is to blame.
 */
function gathered<Item, Result>(
  many: (items: Item[]) => Promise<Result[]>,
  one: (item: Item) => Promise<Result>,
  isTriedTogether: (refusal: ProviderError) => boolean = () => false,
): (item: Item) => Promise<Result> {
  const group = grouped<Item, PromiseSettledResult<Result>>();

  async function run(items: Item[]): Promise<PromiseSettledResult<Result>[]> {
    try {
      return (await many(items)).map((value) => ({ status: "fulfilled", value }));
    } catch (thrown) {
      const error = toProviderError(thrown);
      const isAboutAll = isInDoubt(error) || error.status === 429 || error.kind === "unauthorized";
      if (isAboutAll || items.length === 1) throw thrown;
      if (isTriedTogether(error)) return Promise.allSettled(items.map((item) => one(item)));
      return oneByOne(items, one);
    }
  }

  return async (item) => {
    const outcome = await group("", item, run);
    if (!outcome)
      throw new ProviderError("server", "The batch's answer has fewer records than were sent.");
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  };
}

export interface Batched {
  resource: Bound;
  /** How many records to work on at once. */
  concurrency: number;
}

/** A resource for a bulk job, whose writes go in batches where the provider takes them. */
export function batchedResource(
  resource: Bound,
  write: "createMany" | "updateMany" | "removeMany",
  usualConcurrency: number,
): Batched {
  const { provider, name, callOptions, signedIn, isLocal } = resource;
  if (!offers(provider, write)) return { resource, concurrency: usualConcurrency };

  const read = grouped<Id, DataRecord | undefined>();
  async function get(id: Id): Promise<DataRecord> {
    const record = await read("", id, async (ids) => {
      const found = await findByIds(resource, ids);
      return ids.map((each) => found.get(String(each)));
    });
    if (!record) throw notFound(name, id);
    return record;
  }
  const create = gathered(
    (records: DataRecord[]) =>
      signedIn(async () => (await provider.createMany?.(name, records, callOptions)) ?? []),
    resource.create,
    // IndexedDB puts new records that come together into one transaction, where a duplicate fails alone.
    ({ kind }) => isLocal && kind === "duplicate",
  );
  const update = gathered(
    (changes: RecordChange[]) =>
      signedIn(async () => (await provider.updateMany?.(name, changes, callOptions)) ?? []),
    ({ id, record, previous }) => resource.update(id, record, previous),
  );
  const remove = gathered(async (ids: Id[]): Promise<void[]> => {
    await signedIn(async () => provider.removeMany?.(name, ids, callOptions));
    return ids.map(() => undefined);
  }, resource.remove);

  const writes = {
    createMany: { create },
    updateMany: {
      update: (id: Id, record: DataRecord, previous: DataRecord) =>
        update({ id, record, previous }),
    },
    removeMany: { remove },
  };
  return {
    resource: { ...resource, ...writes[write], ...(provider.getMany && { get }) },
    concurrency: batchSize[isLocal ? "local" : "remote"],
  };
}
