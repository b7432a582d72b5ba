import type { ReactNode } from "react";
import type { DataRecord } from "../../../data/providers/provider.js";
import { splitPath } from "./routes.js";

/** A screen of the app's own. */
export interface AdminPage {
  /** Such as "report", which also takes the paths under it. "" is the home page. */
  path: string;
  /** Its title, and its entry in the navigation. Without one, it has neither. */
  label?: string;
  /** What the page shows. */
  element: ReactNode;
  /** The heading that it stands under in the navigation. */
  group?: string;
  /** Stands before its label in the navigation. */
  icon?: ReactNode;
  /** Hides it from some users. */
  when?: (user: DataRecord | undefined) => boolean;
}

/** The pages that a user may open, each with a path that has no slash at either end. */
export function readPages(
  pages: readonly AdminPage[],
  resources: readonly { name: string }[],
  user: DataRecord | undefined,
): AdminPage[] {
  const paths = new Set<string>();
  const all = pages.map((page, index) => {
    if (typeof page?.path !== "string")
      throw new Error(`pages[${index}] needs a path, such as "report".`);
    const path = page.path.replaceAll(/^\/+|\/+$/g, "");
    if (paths.has(path) || resources.some(({ name }) => name === path)) {
      throw new Error(
        `pages[${index}] has the path "${path}", which another page or a resource has.`,
      );
    }
    paths.add(path);
    return { ...page, path };
  });
  return all.filter(({ when }) => when?.(user) ?? true);
}

export function pagePath({ path }: AdminPage): string {
  return `/${encodeURI(path)}`;
}

/** The page with the longest path that an address lies under. */
export function pageAt(pages: readonly AdminPage[], address: string): AdminPage | undefined {
  const { pathname } = splitPath(address);
  const isAt = (page: AdminPage): boolean =>
    page.path === "" ? pathname === "" : `${pathname}/`.startsWith(`${pagePath(page)}/`);
  return pages.filter(isAt).toSorted((a, b) => b.path.length - a.path.length)[0];
}
