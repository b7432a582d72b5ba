import { readdirSync } from "node:fs";
import { render, screen, waitFor } from "@testing-library/react";
import { SchemaAdmin } from "formtable/admin";
import { memoryProvider, resourcesFromOpenApi } from "formtable/data";
import { expect, test } from "vitest";
import { corpusPath, readCorpusJson } from "./corpus.js";

const files = readdirSync(corpusPath("openapi")).filter((file) => file.endsWith(".json"));
const suffixes = { list: "", show: "/1", create: "/new", edit: "/1/edit" };
const contents = { list: "tbody td", show: "dl", create: "form input", edit: "form input" };

test.each(files)("each screen that %s offers is drawn", async (file) => {
  const { resources } = resourcesFromOpenApi(readCorpusJson("openapi", file));
  const seed = Object.fromEntries(
    resources.map(({ name, identifier }) => [name, [{ [identifier]: 1 }]]),
  );
  for (const { name, parent, actions } of resources) {
    for (const action of actions.filter((each) => each !== "delete")) {
      const path = `/${name}${parent ? ":1" : ""}${suffixes[action]}`;
      const router = { path, navigate() {} };
      const view = render(
        <SchemaAdmin router={router} resources={resources} provider={memoryProvider(seed)} />,
      );
      const content = `${contents[action]}, form textarea`;
      await waitFor(() => expect(view.container.querySelector(content), path).not.toBeNull());
      expect(screen.queryByRole("alert"), path).toBeNull();
      view.unmount();
    }
  }
});
