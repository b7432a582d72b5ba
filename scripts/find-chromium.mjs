import { findProgram, installPackages } from "./system-packages.mjs";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** The browser named by CHROMIUM, or else the first one on PATH. */
export function findChromium() {
  return process.env.CHROMIUM || findProgram(...names);
}

if (process.argv.includes("--install") && !findChromium()) {
  installPackages(
    ["chromium"],
    "Could not install Chromium. Install it, or set CHROMIUM to its path.",
  );
}
