import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
}

/** Installs Debian packages, or else prints the advice and exits. */
export function installPackages(packages, advice) {
  const sudo = process.getuid?.() === 0 ? "" : "sudo ";
  const install = `env DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages.join(" ")}`;
  try {
    execSync(`${sudo}apt-get update && ${sudo}${install}`, { stdio: "inherit" });
  } catch {
    console.error(advice);
    process.exit(1);
  }
}
