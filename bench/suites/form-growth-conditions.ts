import { formGrowth } from "../fixtures/formGrowth.ts";

export const suite = formGrowth("conditions", 100);
