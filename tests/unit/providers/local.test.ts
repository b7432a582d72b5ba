// @vitest-environment node
import "fake-indexeddb/auto";
import { indexedDbProvider, memoryProvider } from "formtable/data";
import { describeProvider } from "./conformance.js";

describeProvider("memoryProvider", { open: () => memoryProvider(), detectsConflicts: true });

describeProvider("indexedDbProvider", { open: () => indexedDbProvider(), detectsConflicts: true });
