import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Packs the package once, into a folder outside the checkout that the tests' projects share. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "formtable-package-"));
  // Vitest's own NODE_ENV would make this a development build.
  const env = { ...process.env, NODE_ENV: undefined };
  execFileSync("npm", ["pack", "--pack-destination", folder], { stdio: "pipe", env });
  provide("folder", folder);
  provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
