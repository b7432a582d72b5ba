import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { field } from "../../support/openForm.tsx";
import { failOnConsoleErrors, openMuiForm } from "./openMuiForm.tsx";

failOnConsoleErrors();

const chips = () =>
  Array.from(document.querySelectorAll(".MuiChip-root"), (chip) => chip.textContent);

test.each([[undefined], [["design"]]])(
  "tags are typed in an Autocomplete, with the options %j",
  async (options) => {
    const { user, submit } = openMuiForm([{ name: "a", type: "tags", options }], {
      defaultValues: { a: ["x, y"] },
    });
    await user.type(field("A"), "des{Enter}one,");
    await user.paste("two\nthree");
    await user.keyboard("{Backspace}last");
    expect(chips()).toEqual(["x, y", "des", "one", "two"]);
    expect(await submit()).toEqual({ a: ["x, y", "des", "one", "two", "last"] });
  },
);

test("a highlighted suggestion takes the place of the text", async () => {
  const { user, submit } = openMuiForm([{ name: "a", type: "tags", options: ["design"] }]);
  await user.type(field("A"), "des");
  await screen.findByRole("option", { name: "design" });
  await user.keyboard("{ArrowDown}{Enter}");
  expect(await submit()).toEqual({ a: ["design"] });
});
