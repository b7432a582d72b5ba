import { loadLater } from "../fixtures/everyday/loadLater.ts";

loadLater(() => import("../fixtures/everyday/formily.tsx"));
