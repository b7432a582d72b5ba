import { loadLater } from "../fixtures/everyday/loadLater.ts";

loadLater(() => import("../fixtures/everyday/hook-form.tsx"));
