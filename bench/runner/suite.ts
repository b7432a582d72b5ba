import type { Page } from "@playwright/test";

export interface Contestant {
  name: string;
  /** A module in `pages/`, without its extension. */
  page: string;
  /** The page's URL parameters. */
  params?: Record<string, string>;
}

/** One sample's results, by the name of the work. */
export type Figures = Record<string, number>;

export interface Probe<Entrant extends Contestant = Contestant> {
  page: Page;
  contestant: Entrant;
  /** Records the main thread's CPU time, until the page has painted and gone quiet after `act`. */
  time: (work: string, act: () => Promise<void>) => Promise<number>;
  /** Records "<work>: longest task", in CPU time, and "<work>: time to the result", by the clock. */
  wait: (work: string, act: () => Promise<void>) => Promise<void>;
  /** Records the memory in use beyond what the loaded page held. The highest reading counts. */
  heap: (work: string) => Promise<void>;
  record: (work: string, value: number) => void;
}

export interface Work {
  name: string;
  unit: "ms" | "MB" | "";
  /** The highest ratio that counts as reached. Without it, no ratio is shown. */
  reach?: number;
  /** In place of a ratio, the highest figure of the first contestant's that counts as reached. */
  limit?: number;
}

/** Each file in `suites/` exports one as `suite`. */
export interface Suite<Entrant extends Contestant = Contestant> {
  title: string;
  /** A ratio is the first contestant's figure over the lowest of the others'. */
  contestants: Entrant[];
  works: Work[];
  /** Runs on a fresh page, and throws if the page did not do the work. */
  sample(probe: Probe<Entrant>): Promise<void>;
}
