import type { Checks } from "../sources/Checks.js";
import { checkNames } from "./checkNames.js";
import { parseExpression } from "./parse.js";

export const logicChecks: Checks = {
  syntax(source, at, report) {
    try {
      parseExpression(source);
    } catch (error) {
      report.error(at, error instanceof Error ? error.message : String(error));
    }
  },
  names: checkNames,
};
