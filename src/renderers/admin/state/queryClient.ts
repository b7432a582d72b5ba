import { QueryClient } from "@tanstack/react-query";
import { toProviderError, type FailureKind } from "../../../data/providers/errors.js";

const passing: readonly FailureKind[] = ["offline", "timeout", "server"];

/** Only reads go through the cache. Writes are plain calls, so nothing can repeat one. */
export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        retry: (failures, error) => failures < 2 && passing.includes(toProviderError(error).kind),
        retryDelay: (failures) => 300 * 3 ** failures,
        // IndexedDB and a server on this machine work while the browser says it is offline.
        networkMode: "always",
        refetchOnReconnect: true,
        // A provider may know a record's ETag by the object that it gave out.
        structuralSharing: false,
      },
    },
  });
}
