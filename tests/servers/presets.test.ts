import { describe } from "vitest";
import { describeProvider } from "../unit/providers/conformance.js";
import { describeReads, describeWrites, testRefusal } from "./stories.ts";
import { running, subjects } from "./subjects.ts";

describe.each(subjects)("$name", (subject) => {
  const { rest } = running(subject);

  describeProvider("conforms", {
    ...subject.traits,
    open: async () => rest(),
    detectsConflicts: false,
  });
  describeReads("reads", rest);
  describeWrites("writes", rest);
  if (subject.document) testRefusal(rest);
});
