import { sleep, waitingOutThrottle } from "../../../data/providers/throttling.js";
import type { Bound } from "../resources/bind.js";

/** Makes a call, and makes it again for as long as the server answers 429. */
export type Patient = <Result>(call: () => Promise<Result>) => Promise<Result>;

export const waitOut: Patient = (call) => waitingOutThrottle(call, sleep);

/** A resource whose calls each wait by themselves, since one record's work may be more than a server allows at once. */
export function patientResource(resource: Bound, patient: Patient): Bound {
  return {
    ...resource,
    get: (...given) => patient(() => resource.get(...given)),
    create: (...given) => patient(() => resource.create(...given)),
    update: (...given) => patient(() => resource.update(...given)),
    remove: (...given) => patient(() => resource.remove(...given)),
  };
}
