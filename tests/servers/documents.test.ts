import { resourcesFromOpenApi } from "formtable/data";
import { describe, expect, test } from "vitest";
import { describeProvider } from "../unit/providers/conformance.js";
import { describeReads, describeWrites, testRefusal } from "./stories.ts";
import { running, subjects } from "./subjects.ts";

describe.each(subjects.filter(({ document }) => document))("$name, by its document", (subject) => {
  const { openApi, readDocument } = running(subject);

  test("books can be listed, shown, created, edited and deleted", async () => {
    const { resources } = resourcesFromOpenApi(await readDocument());
    expect(resources.find(({ name }) => name === "books")?.actions).toEqual([
      "list",
      "show",
      "create",
      "edit",
      "delete",
    ]);
  });

  describeReads("reads", openApi);
  // Where a document allows text no null, its PATCH clears it with "".
  const traits = { clearedText: "" as const, ...subject.traits };
  describeProvider("conforms", { ...traits, open: openApi, detectsConflicts: false });
  describeWrites("writes", openApi);
  testRefusal(openApi);
});
