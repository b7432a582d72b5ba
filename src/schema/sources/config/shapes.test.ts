// @vitest-environment node
import { expect, test } from "vitest";
import { deriveShapes } from "../../../../scripts/config-shapes.ts";
import * as shapes from "./shapes.generated.js";

test("the generated shapes follow format.ts; if not, run `npm run generate`", () => {
  expect({ ...shapes }).toEqual(deriveShapes());
});
