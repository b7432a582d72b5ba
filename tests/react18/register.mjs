// Vite's aliases reach only the files that it transforms. Node loads the dependencies itself.
import Module, { register } from "node:module";
import { inReact18 } from "./resolve.mjs";

register("./resolve.mjs", import.meta.url);

// Node 20 has no public hook for `require`.
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = (specifier, ...rest) => resolveFilename(inReact18(specifier), ...rest);
