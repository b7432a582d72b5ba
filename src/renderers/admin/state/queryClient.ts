import { QueryClient } from "@tanstack/react-query";
import { retryDelay, shouldRetry } from "./retry.js";

/** Only reads go through the cache. Writes are plain calls, so nothing can repeat one. */
export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        retry: shouldRetry,
        retryDelay,
        // IndexedDB and a server on this machine work while the browser says it is offline.
        networkMode: "always",
        refetchOnReconnect: true,
        // A provider may know a record's ETag by the object that it gave out.
        structuralSharing: false,
      },
    },
  });
}
