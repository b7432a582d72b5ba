import { compile } from "formtable/schema";
import { remoteSchema } from "../sandbox/remoteSchema.js";
import { Session } from "../sandbox/Session.js";
import type { Analysis } from "./analysis.js";
import { diagnosticsOf, lineAt, placeDiagnostics, type Locate, type Range } from "./problems.js";

function lineNumbered(text: string, line = 1): Range {
  const lines = text.split("\n");
  const before = lines.slice(0, Math.min(line, lines.length) - 1);
  const { from, to } = lineAt(text, before.length === 0 ? 0 : before.join("\n").length + 1);
  return { from: from + Math.max(0, text.slice(from, to).search(/\S/)), to };
}

/** Code has no paths, so each key of one is looked for after the key before it. */
function keyLocator(text: string): Locate {
  const keys = Array.from(text.matchAll(/["']?([\w$-]+)["']?(?=\s*:)/g));
  return (path) => {
    let range: Range | undefined;
    for (const step of path) {
      const start = range?.to ?? 0;
      const key = keys.find((one) => one.index >= start && one[1] === step);
      if (key) range = { from: key.index, to: key.index + key[0].length };
    }
    return range ?? lineAt(text, 0);
  };
}

export async function analyseZod(text: string): Promise<Analysis> {
  const session = new Session(text);
  const locate = keyLocator(text);
  try {
    const loaded = await session.load();
    if (loaded.kind === "loaded") {
      const { json, diagnostics } = loaded;
      const schema = compile(remoteSchema(session, json));
      return {
        problems: placeDiagnostics(diagnostics, "warning", locate),
        outcome: { kind: "schema", schema, json, release: () => session.release() },
      };
    }
    session.release();
    const { diagnostics, line } = loaded;
    const place: Locate = line === undefined ? locate : () => lineNumbered(text, line);
    return { problems: placeDiagnostics(diagnostics, "error", place) };
  } catch (error) {
    session.release();
    return { problems: placeDiagnostics(diagnosticsOf(error), "error", locate) };
  }
}
