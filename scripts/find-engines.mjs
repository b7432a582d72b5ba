import { existsSync, readdirSync } from "node:fs";
import { findProgram, installPackages } from "./system-packages.mjs";

/** The browser named by FIREFOX, or else the first one on PATH. */
export function findFirefox() {
  return process.env.FIREFOX ?? findProgram("firefox-esr", "firefox");
}

/** WebKitGTK's own browser, which Debian keeps in a folder named for the processor. */
export function findMiniBrowser() {
  if (process.env.MINIBROWSER) return process.env.MINIBROWSER;
  return readdirSync("/usr/lib")
    .flatMap((folder) =>
      ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
    )
    .find((file) => existsSync(file));
}

if (process.argv.includes("--install")) {
  const missing = [
    findFirefox() ? [] : ["firefox-esr"],
    findProgram("WebKitWebDriver") ? [] : ["webkit2gtk-driver", "dbus-x11"],
    findProgram("Xvfb") ? [] : ["xvfb", "xauth"],
  ].flat();
  if (missing.length > 0) {
    installPackages(
      ["--no-install-recommends", ...missing],
      `Could not install ${missing.join(", ")}. Install them, or their like on your system.`,
    );
  }
}
