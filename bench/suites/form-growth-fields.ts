import { formGrowth } from "../fixtures/formGrowth.ts";

export const suite = formGrowth("fields", 5000);
