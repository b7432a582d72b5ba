import { format } from "node:util";
import { afterEach, expect, vi } from "vitest";

// React 18 only warns of a dropped ref or an unknown attribute, so a test could pass over one.
const warnings: string[] = [];

const logError = console.error;
console.error = (...parts: unknown[]) => {
  const text = format(...parts);
  if (!text.startsWith("Warning: ")) logError(...parts);
  else if (!text.includes("act(...)")) warnings.push(text);
};

afterEach(() => expect(warnings.splice(0)).toEqual([]));

// Libraries tell a server by its lack of a document. In jsdom they use layout effects, which React
// 18's server renderer warns of. tests/package/versions.test.ts checks a real server's output.
vi.mock("react-dom/server", async (importOriginal) => {
  const server = await importOriginal<typeof import("react-dom/server")>();
  if (typeof document === "undefined") return server;

  function renderToString(...input: Parameters<typeof server.renderToString>): string {
    const log = console.error;
    console.error = (...parts: unknown[]) => {
      if (!format(...parts).includes("useLayoutEffect does nothing on the server")) log(...parts);
    };
    try {
      return server.renderToString(...input);
    } finally {
      console.error = log;
    }
  }
  return { ...server, renderToString };
});
