import type { Path } from "../../base/path.js";
import type { DataPath, Target } from "../fields.js";
import type { Setting } from "../Settings.js";
import type { Rule } from "./readRule.js";

/** A Categorization. */
export interface Pages {
  type: "tabs" | "wizard";
  at: Path;
}

/** A Group, a Category, or a Label with the controls that follow it. */
export interface Section {
  title: string;
  description?: string;
  at: Path;
  /** Set for a Category. */
  pages?: Pages;
}

/** What an element takes over from the layouts around it. */
export interface Surroundings {
  /** Outermost first. */
  sections: readonly Section[];
  showRules: readonly Rule[];
  /** The innermost rule or `readonly` option, which overrides those around it. */
  lock?: Rule | Setting<boolean>;
}

/** One Control, and where it stands. */
export interface Placement extends Target, Surroundings {
  at: Path;
  span?: Setting<number>;
}

export const holderOf = ({ path }: { path: DataPath }): DataPath => path.slice(0, -1);
