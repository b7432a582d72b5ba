import { OnDemand } from "../../values/OnDemand.js";

/** A table paints without these. Validation and forms, whose conditions may test a format, provide them. */
export const formatChecks = new OnDemand<Pick<typeof import("./formats.js"), "matchesFormat">>(
  () => import("./formats.js"),
);
