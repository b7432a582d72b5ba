// @vitest-environment node
import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { completeConfig } from "./completeConfig.js";

/** The words on offer at the bar. */
function offered(marked: string) {
  const state = EditorState.create({ doc: marked.replace("|", "") });
  const result = completeConfig(new CompletionContext(state, marked.indexOf("|"), true));
  return result?.options.map(({ label }) => label) ?? [];
}

test("a field is offered the settings that it doesn't have yet, at any depth", () => {
  const words = offered('{"fields":[{"of":{"fields":[{"name":"a", "la|" }]}}]}');
  expect(words).toContain("label");
  expect(words).not.toContain("name");
  expect(offered("{ | }")).toEqual(expect.arrayContaining(["fields", "layout"]));
});

test("values are offered by their setting", () => {
  expect(offered('{"fields":[{"type":"em|"}]}')).toContain("email");
  expect(offered('{"fields":[{"required": |}]}')).toEqual(["true", "false"]);
  expect(offered('{"layout":{"type":"|"}}')).toEqual(["sections", "tabs", "wizard"]);
  expect(offered('{"fields":[{"name":"a"},{"name":"b"}],"columns":["|"]}')).toEqual(["a", "b"]);
});

test("free text is offered nothing", () => {
  expect(offered('{"fields":[{"label":"Your na|"}]}')).toEqual([]);
  expect(offered('{"fields":[{"label":"One, t|"}]}')).toEqual([]);
});
