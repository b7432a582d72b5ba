// @vitest-environment node
import "fake-indexeddb/auto";
import { indexedDbProvider, memoryProvider } from "formtable/data";
import { describeProvider } from "./conformance.js";

describeProvider("memoryProvider", { open: async () => memoryProvider(), detectsConflicts: true });

describeProvider("indexedDbProvider", {
  open: async () => indexedDbProvider(),
  detectsConflicts: true,
});
