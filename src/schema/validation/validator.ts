import { OnDemand } from "../../values/OnDemand.js";

/** Validation is asynchronous and no first paint needs it, so its code comes later. */
export const validator = new OnDemand(() => import("./examine.js"));
