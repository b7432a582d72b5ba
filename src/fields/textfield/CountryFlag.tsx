"use client";

import { createElement, type ReactNode } from "react";
import { Loader } from "../../base/Loader.js";
import { useLoaded } from "../../ui/hooks/useLoaded.js";

// They are apart from the numbering plans, which a form must wait for before it can submit.
const flagLoader = /* @__PURE__ */ new Loader(() => import("./flagIcons.js"));

/** The flag of an ISO country code, or the code itself if flags can't be downloaded. */
export function CountryFlag({ iso }: { iso: string }): ReactNode {
  const { status, module } = useLoaded(flagLoader);
  if (status === "idle" || status === "loading") return null;
  const icon = module?.flagIcons.get(iso);
  return icon ? createElement(icon) : iso;
}
