import { formGrowth } from "../fixtures/formGrowth.ts";

export const suite = formGrowth("rows", 2000, (size) => size * 3 + 1);
