import { descendantsOf, targetOf, type Document } from "./documents.js";

export interface Files {
  exists: (path: string) => boolean;
  isShipped: (path: string) => boolean;
}

/** Says what is wrong with each relative link and picture that leads nowhere, here or once installed. */
export function brokenLinks(documents: readonly Document[], files: Files): string[] {
  function faultOf(href: string, from: string): string | undefined {
    const target = targetOf(href, from);
    if (!target) return undefined;
    const { path, anchor } = target;
    if (!files.exists(path)) return "there is no such file";
    if (files.isShipped(from) && !files.isShipped(path)) return "the package doesn't ship it";
    const anchors = documents.find((document) => document.path === path)?.anchors;
    const isMissing = anchor !== undefined && anchors && ![...anchors.values()].includes(anchor);
    return isMissing ? "there is no such heading" : undefined;
  }

  return documents.flatMap(({ path, tokens }) =>
    descendantsOf(tokens).flatMap((token) => {
      if (token.type !== "link" && token.type !== "image") return [];
      const fault = faultOf(token.href, path);
      return fault ? [`${path} links to ${token.href}, but ${fault}`] : [];
    }),
  );
}
