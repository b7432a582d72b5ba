// @vitest-environment node
import { expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { compile } from "../compile.js";

test("an app's global error map for Zod replaces the plain wording", async () => {
  const model = compile(z.object({ guests: z.number().min(1) }));
  expect(await model.validate({ guests: 0 })).toMatchObject([{ message: "Enter 1 or more" }]);

  z.config({ customError: () => "Check this" });
  onTestFinished(() => void z.config({ customError: undefined }));
  expect(await model.validate({ guests: 0 })).toMatchObject([{ message: "Check this" }]);
});
