export { dialectOf } from "./dialectOf.js";
export { fromJsonForms } from "./jsonForms/fromJsonForms.js";
export type { Migration, MigrationOptions } from "./Migration.js";
export { fromRjsf } from "./rjsf/fromRjsf.js";
