import { resolve } from "node:path";
import tailwindcss from "@tailwindcss/vite";
import { role, type Target, type User } from "../engines/user.ts";
import type { SiteOptions } from "../site.ts";

export interface Look extends SiteOptions {
  /** `pages/looks/<name>.tsx` wraps `<Journey />` in the look's provider. */
  name: string;
  /** Chooses from a select. @default chooseByTyping */
  choose?: (user: User, select: Target, option: string) => Promise<void>;
}

/** For the browser's own select, whose list is outside the page. */
export async function chooseByTyping(user: User, select: Target, option: string) {
  await user.tabTo(select);
  await user.type(option);
}

/** For a select that draws its list in the page. */
export async function chooseByClicking(user: User, select: Target, option: string) {
  await user.click(select);
  await user.click(role("option", option));
  await user.expect(role("listbox")).toEqual([]);
}

export const shadcn: Look = {
  name: "shadcn",
  choose: chooseByClicking,
  styleSrc: "'self' 'unsafe-inline'",
  vite: {
    plugins: [tailwindcss()],
    resolve: { alias: [{ find: "@", replacement: resolve("examples/shadcn/src") }] },
  },
};

/** Each look makes every journey in Chromium, and the default look in Firefox and WebKit too. */
export const looks: Look[] = [
  { name: "default" },
  // Emotion writes its rules into style elements.
  { name: "mui", styleSrc: "'self' 'unsafe-inline'", choose: chooseByClicking },
  shadcn,
];
