export { FormtableProvider, type FormtableProviderProps } from "./i18n/react/FormtableProvider.js";
export type { Messages } from "./i18n/messages.js";
export * from "./overlays/exports.js";
export * from "./fields/inputs/exports.js";
export * from "./renderers/form/exports.js";
export * from "./renderers/table/exports.js";
