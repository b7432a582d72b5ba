import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { findMiniBrowser } from "../../../scripts/find-engines.mjs";
import { startDisplay } from "./display.ts";
import { timeZone, viewport, type Driver } from "./driver.ts";

/** WebDriver's code points for the keys that type nothing. */
const keyCodes: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function send(url: string, body?: object, method = body ? "POST" : "GET") {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function startSession(server: string): Promise<string> {
  await expect(() => send(`${server}/status`)).toPass({ timeout: 30_000 });
  const options = { binary: findMiniBrowser(), args: ["--automation"] };
  const { sessionId } = await send(`${server}/session`, {
    capabilities: { alwaysMatch: { "webkitgtk:browserOptions": options } },
  });
  const session = `${server}/session/${sessionId}`;
  await send(`${session}/window/rect`, { x: 0, y: 0, ...viewport });
  return session;
}

/** Drives WebKitGTK's own browser over WebDriver. It has no headless mode, so it gets a display. */
export async function launchWebKit(): Promise<Driver> {
  const display = await startDisplay(viewport);
  const port = await freePort();
  const server = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    stdio: "ignore",
    env: {
      ...process.env,
      DISPLAY: display.name,
      TZ: timeZone,
      // WebKit takes this for en-US. Under "C.UTF-8", its dates accept no digits.
      LC_ALL: "C",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      NO_AT_BRIDGE: "1",
    },
  });
  function stop() {
    server.kill();
    display.stop();
  }
  const session = await startSession(`http://127.0.0.1:${port}`).catch((error) => {
    stop();
    throw error;
  });

  const act = (type: string, actions: object[]) =>
    send(`${session}/actions`, { actions: [{ id: type, type, actions }] });
  const strike = (keys: string[]) =>
    act(
      "key",
      keys.flatMap((value) => [
        { type: "keyDown", value },
        { type: "keyUp", value },
      ]),
    );

  return {
    goto: (url) => send(`${session}/url`, { url }),
    evaluate: (script, argument) =>
      send(`${session}/execute/sync`, {
        script: typeof script === "string" ? script : `return (${String(script)})(arguments[0])`,
        args: [argument ?? null],
      }),
    click: (x, y) =>
      act("pointer", [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    type: (text) => strike(Array.from(text)),
    press: (key) => strike([keyCodes[key] ?? key]),
    // WebDriver's own screenshot never returns without compositing.
    screenshot: display.screenshot,
    close: () => send(session, undefined, "DELETE").finally(stop),
  };
}
