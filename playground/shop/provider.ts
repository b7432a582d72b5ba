import { indexedDbProvider, ProviderError, type DataProvider } from "formtable/data";
import { currentUser } from "./auth.js";
import { seed } from "./seed.js";

export const database = indexedDbProvider({ name: "formtable-shop", seed });

/** Refuses a call with no session, as a server would. */
function guarded<Given extends unknown[], Result>(
  call: (...given: Given) => Promise<Result>,
): (...given: Given) => Promise<Result> {
  return (...given) =>
    currentUser()
      ? call(...given)
      : Promise.reject(new ProviderError("unauthorized", "Nobody is signed in.", { status: 401 }));
}

export const provider: DataProvider = {
  isLocal: true,
  list: guarded(database.list),
  aggregate: guarded(database.aggregate),
  get: guarded(database.get),
  getMany: guarded(database.getMany),
  create: guarded(database.create),
  createMany: guarded(database.createMany),
  update: guarded(database.update),
  updateMany: guarded(database.updateMany),
  remove: guarded(database.remove),
  removeMany: guarded(database.removeMany),
};
