import { Loader } from "../base/Loader.js";
import type { Phones } from "./phonePlans.js";

export type { Phones };

/** The numbering plans, which are large. */
export const phoneLoader = new Loader<Phones>(async () => (await import("./phonePlans.js")).phones);
