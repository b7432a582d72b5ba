export { runQuery, type RunQueryOptions } from "./engine/runQuery.js";
export { openApiProvider, type OpenApiOptions } from "./openapi/openApiProvider.js";
export {
  resourcesFromOpenApi,
  type OpenApiResource,
  type UnmappedOperation,
} from "./openapi/resourcesFromOpenApi.js";
export {
  ConflictError,
  ProviderError,
  ValidationError,
  type FailureKind,
  type FieldProblem,
} from "./providers/errors.js";
export {
  indexedDbProvider,
  type IndexedDbOptions,
  type IndexedDbProvider,
} from "./providers/local/indexedDbProvider.js";
export { memoryProvider } from "./providers/local/memoryProvider.js";
export type {
  CallOptions,
  DataProvider,
  DataRecord,
  Id,
  ListResult,
  ReadOptions,
} from "./providers/provider.js";
export { fromReactAdmin, type ReactAdminOptions } from "./providers/remote/fromReactAdmin.js";
export { restProvider, type RestOptions } from "./providers/remote/restProvider.js";
export type { Filter, Query, Sort } from "./query.js";
export { queryFromParams, queryToParams } from "./queryUrl.js";
