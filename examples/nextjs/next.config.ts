import next from "next/package.json" with { type: "json" };

// formtable needs none of this. Next 15 has the compiler among its experimental settings.
const compiler = { reactCompiler: true };
const config = next.version.startsWith("15.") ? { experimental: compiler } : compiler;

export default config;
