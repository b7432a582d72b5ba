"use client";

import { useEffect, useMemo, useState } from "react";
import { useStableCallback } from "../../ui/hooks/useStableCallback.js";
import type { Option, OptionSource } from "../../values/options.js";
import { choicesOf, searchChoices, type Choice } from "./choices.js";

export type Params = Record<string, unknown>;

export interface OptionSearch {
  choices: Choice[];
  status: "ready" | "loading" | "failed";
  /** Loads the next page, or the one that failed. Undefined when there is none to load. */
  loadMore?: () => void;
}

/** The pages loaded so far for one search. */
interface Pages {
  params: Params;
  search: string;
  options: readonly Option[];
  loaded: number;
  wanted: number;
  hasMore?: boolean;
  hasFailed?: boolean;
}

const typingPause = 200;

/** The choices for a search: filtered from `fixed`, or loaded from a source while `isOpen`. */
export function useOptionSearch(
  fixed: Choice[],
  source: OptionSource | undefined,
  request: { params: Params; search: string; isOpen: boolean },
): OptionSearch {
  const { params, search, isOpen } = request;
  const blank: Pages = { params, search, options: [], loaded: 0, wanted: 1 };
  const [pages, setPages] = useState(blank);
  if (source && (pages.params !== params || pages.search !== search)) setPages(blank);
  const isLoading = Boolean(source) && pages.wanted > pages.loaded && !pages.hasFailed;

  const load = useStableCallback(async (asked: Pages, signal: AbortSignal): Promise<void> => {
    const page = asked.wanted;
    let next: Pages;
    try {
      const answer = await source?.load({ params, search, page, signal });
      const options = [...asked.options, ...(answer?.options ?? [])];
      next = { ...asked, options, loaded: page, hasMore: answer?.hasMore };
    } catch {
      next = { ...asked, hasFailed: true };
    }
    if (!signal.aborted) setPages((current) => (current === asked ? next : current));
  });

  useEffect(() => {
    if (!isOpen || !isLoading) return undefined;
    const controller = new AbortController();
    const pause = pages.search && pages.loaded === 0 ? typingPause : 0;
    const timer = setTimeout(() => void load(pages, controller.signal), pause);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [isOpen, isLoading, pages, load]);

  const matches = useMemo(() => searchChoices(fixed, search), [fixed, search]);
  if (!source) return { choices: matches, status: "ready" };
  const choices = choicesOf(pages.options);
  if (isLoading) return { choices, status: "loading" };
  const loadMore = (): void => setPages({ ...pages, wanted: pages.loaded + 1, hasFailed: false });
  if (pages.hasFailed) return { choices, status: "failed", loadMore };
  return { choices, status: "ready", loadMore: pages.hasMore ? loadMore : undefined };
}
