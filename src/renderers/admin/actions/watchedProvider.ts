import type { CallOptions, DataProvider, Id } from "../../../data/providers/provider.js";
import type { Patient } from "../write/patientResource.js";

/** Makes a write to these records of a resource. */
export type Watch = <Result>(
  resource: string,
  ids: readonly Id[],
  write: () => Promise<Result>,
) => Promise<Result>;

interface Watcher {
  optionsOf: (resource: string) => CallOptions | undefined;
  /** Makes any call. */
  send: Patient;
  watch: Watch;
}

/** A provider whose calls are told what the admin knows of their resource, and whose writes are watched. */
export function watchedProvider(
  provider: DataProvider,
  { optionsOf, send, watch }: Watcher,
): DataProvider {
  type Call<Result> = (options: CallOptions) => Promise<Result>;
  const read = <Result>(
    name: string,
    given: CallOptions | undefined,
    call: Call<Result>,
  ): Promise<Result> => send(() => call({ ...optionsOf(name), ...given }));
  const write = <Result>(
    name: string,
    ids: readonly Id[],
    given: CallOptions | undefined,
    call: Call<Result>,
  ): Promise<Result> => watch(name, ids, () => read(name, given, call));

  const getMany = provider.getMany?.bind(provider);
  const aggregate = provider.aggregate?.bind(provider);
  const createMany = provider.createMany?.bind(provider);
  const updateMany = provider.updateMany?.bind(provider);
  const removeMany = provider.removeMany?.bind(provider);
  return {
    ...provider,
    list: (name, query, given) =>
      read(name, given, (options) => provider.list(name, query, options)),
    get: (name, id, given) => read(name, given, (options) => provider.get(name, id, options)),
    create: (name, record, given) =>
      write(name, [], given, (options) => provider.create(name, record, options)),
    update: (name, id, record, previous, given) =>
      write(name, [id], given, (options) => provider.update(name, id, record, previous, options)),
    remove: (name, id, given) =>
      write(name, [id], given, (options) => provider.remove(name, id, options)),
    getMany:
      getMany &&
      ((name, ids, given) => read(name, given, (options) => getMany(name, ids, options))),
    aggregate:
      aggregate &&
      ((name, query, given) => read(name, given, (options) => aggregate(name, query, options))),
    createMany:
      createMany &&
      ((name, records, given) =>
        write(name, [], given, (options) => createMany(name, records, options))),
    updateMany:
      updateMany &&
      ((name, changes, given) => {
        const ids = changes.map(({ id }) => id);
        return write(name, ids, given, (options) => updateMany(name, changes, options));
      }),
    removeMany:
      removeMany &&
      ((name, ids, given) => write(name, ids, given, (options) => removeMany(name, ids, options))),
  };
}
