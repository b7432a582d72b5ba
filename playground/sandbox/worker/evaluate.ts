import * as formtable from "formtable/schema";
import { transform } from "sucrase";
import * as zod from "zod";
import { namedSchema } from "../../sources/namedSchema.js";

const modules = new Map<string, object>([
  ["zod", zod],
  ["zod/v4", zod],
  ["formtable/schema", formtable],
]);

const fileName = "your-schema.js";
/** The lines that `Function` writes before the body. */
const headerLines = 2;

function require(name: string): object {
  const found = modules.get(name);
  if (!found) throw new Error(`"${name}" can’t be imported here. Only "zod" can.`);
  return { ...found, __esModule: true };
}

/** Runs TypeScript and gives its schema. Only the sandbox's worker may import this. */
export function evaluate(source: string): object {
  const named = namedSchema(source);
  if (!named) throw new Error("No schema was found. Write: export default z.object({ … })");
  const { code } = transform(named.code, { transforms: ["typescript", "imports"] });
  const body = `${code}\n;return ${named.name};\n//# sourceURL=${fileName}`;
  // Pasted code often comes without its import.
  Object.assign(globalThis, { z: zod });
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- It is the sandbox's job.
  const schema: unknown = new Function("require", "exports", body)(require, {});
  if (schema instanceof zod.ZodType) return schema;
  throw new Error("This gives no Zod schema. Write: export default z.object({ … })");
}

/** The line of the source at which an error arose, where the error tells. */
export function lineOf(thrown: unknown): number | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const parsed = /\((\d+):\d+\)$/.exec(thrown.message)?.[1];
  if (thrown instanceof SyntaxError && parsed !== undefined) return Number(parsed);
  const ran = thrown.stack?.split(`${fileName}:`)[1];
  return ran === undefined ? undefined : Number.parseInt(ran) - headerLines;
}
