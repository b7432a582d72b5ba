"use client";

import type { ReactNode } from "react";
import { lazyPart } from "../../ui/lazyPart.js";

const MarkdownView = /* @__PURE__ */ lazyPart(() => import("./MarkdownView.js"));

/** Rendered Markdown. Until the parser arrives, or if it never does, the text is shown as written. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className="ft-markdown" dir="auto">
      <MarkdownView text={text} fallback={<p className="ft-markdown-source">{text}</p>} />
    </div>
  );
}
