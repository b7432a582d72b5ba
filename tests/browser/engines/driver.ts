export type Engine = "chromium" | "firefox" | "webkit";

export const viewport = { width: 1280, height: 900 };

/** Far from UTC and from the zones that the tests name. */
export const timeZone = "America/Los_Angeles";

/** The little that the tests need of a browser. Clicks and keys are the browser's own events. */
export interface Driver {
  goto(url: string): Promise<unknown>;
  /** Runs a script, or a function of one JSON argument, in the page. */
  evaluate<Result, Argument>(
    script: string | ((argument: Argument) => Result),
    argument?: Argument,
  ): Promise<Awaited<Result>>;
  click(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  /** Takes a key's name, as in `KeyboardEvent.key`. */
  press(key: string): Promise<void>;
  /** A PNG of the window. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

interface AutomatedPage extends Pick<Driver, "goto" | "evaluate" | "screenshot"> {
  mouse: Pick<Driver, "click">;
  keyboard: Pick<Driver, "type" | "press">;
}

/** Playwright's pages and Puppeteer's have these methods in common. */
export function pageDriver(page: AutomatedPage, close: Driver["close"]): Driver {
  return {
    goto: (url) => page.goto(url),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    close,
  };
}
