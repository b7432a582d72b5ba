export { CsvError } from "./csv/CsvError.js";
export type { FileFormat, OmittedRow } from "./csv/format.js";
export { fromCsv } from "./csv/fromCsv.js";
export type { CsvImport } from "./csv/importFile.js";
export { inferSchema } from "./csv/inferSchema.js";
export type { CsvReadOptions, CsvSource, FromCsvOptions } from "./csv/options.js";
export { readCsvHeaders, type CsvHeaders } from "./csv/readCsvHeaders.js";
export type { CsvRowError } from "./csv/readRow.js";
export { toCsv, toCsvBlob, type ToCsvOptions } from "./csv/toCsv.js";
export { runAggregate, runQuery, type RunQueryOptions } from "./engine/runQuery.js";
export { openApiProvider, type OpenApiOptions } from "./openapi/openApiProvider.js";
export type { OpenApiParameters } from "./openapi/parameters.js";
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
  RecordChange,
} from "./providers/provider.js";
export { fromReactAdmin, type ReactAdminOptions } from "./providers/remote/fromReactAdmin.js";
export type {
  AggregateGroup,
  AggregateQuery,
  Filter,
  GroupBy,
  Query,
  Sort,
  TotalKind,
} from "./query.js";
export type { RestOptions } from "./providers/remote/restOptions.js";
export { restProvider } from "./providers/remote/restProvider.js";
export { queryFromParams, queryToParams } from "./queryUrl.js";
export { fromXlsx } from "./xlsx/fromXlsx.js";
export { toXlsx, type ToXlsxOptions } from "./xlsx/toXlsx.js";
