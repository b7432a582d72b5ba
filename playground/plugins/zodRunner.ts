import { fileURLToPath } from "node:url";
import { build, type Alias, type Plugin } from "vite";

const name = "virtual:zod-runner";
const entry = fileURLToPath(new URL("../sandbox/worker/main.ts", import.meta.url));

async function bundle(alias: Alias[]): Promise<string> {
  const built = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    resolve: { alias },
    build: { write: false, lib: { entry, name: "runner", formats: ["iife"] } },
  });
  const [result] = [built].flat();
  if (!result || !("output" in result)) throw new Error("The Zod runner's build gave no output.");
  return result.output[0].code;
}

/** Offers the sandbox's worker as one string, because the sandbox may fetch nothing. */
export function zodRunner(alias: Alias[]): Plugin {
  return {
    name: "zod-runner",
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    async load(id) {
      if (id !== `\0${name}`) return undefined;
      return `export default ${JSON.stringify(await bundle(alias))};`;
    },
  };
}
