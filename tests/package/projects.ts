import { exec, spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { chromium } from "@playwright/test";
import { inject, onTestFinished } from "vitest";
import { findChromium } from "../../scripts/find-chromium.mjs";

export const tarball = String(inject("tarball"));

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Packages at the versions that this repository is developed with. */
export const pinned = (...names) =>
  names.map((name) => `"${name}@${manifest.devDependencies[name]}"`).join(" ");

// What npm and Vitest put into the environment would reach back into this checkout.
const outside = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_ENV|VITE)/.test(name),
);
const env = {
  ...Object.fromEntries(outside),
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
};

export function run(command, cwd, more = {}) {
  return new Promise((resolve, reject) => {
    const child = exec(
      command,
      { cwd, env: { ...env, ...more }, maxBuffer: 1e8 },
      (error, out, err) => {
        if (error) reject(new Error(`${command}\n${out}\n${err}`));
        else resolve(out);
      },
    );
    child.stdin.end();
  });
}

export function newProject(name, files = {}) {
  const folder = join(inject("folder"), name);
  mkdirSync(folder);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(
      join(folder, file),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** Starts a server for the length of the test, and gives the loopback address that it prints. */
export function serve(command, cwd, more = {}) {
  const child = spawn(command, { cwd, env: { ...env, ...more }, shell: true, detached: true });
  onTestFinished(() => void process.kill(-Number(child.pid)));
  let printed = "";
  return new Promise((resolve, reject) => {
    child.on("exit", () => reject(new Error(printed)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        printed += stripVTControlCharacters(String(chunk));
        const [url] = /http:\/\/(127\.0\.0\.1|localhost):[1-9]\d+(?=\D)/.exec(printed) ?? [];
        if (url) resolve(url);
      });
    }
  });
}

/** A page for the length of the test, and what it logs as errors. */
export async function newPage(options) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  page.setDefaultTimeout(90_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return { page, errors };
}
