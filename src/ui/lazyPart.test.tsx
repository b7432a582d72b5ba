import { render, screen } from "@testing-library/react";
import { Suspense } from "react";
import { expect, test, vi } from "vitest";
import { lazyPart } from "./lazyPart.js";
import userEvent from "@testing-library/user-event";

test("a part that fails to download leaves the page standing, and is tried again", async () => {
  const load = vi
    .fn(async () => ({ default: ({ name }: { name: string }) => <p>{name}</p> }))
    .mockRejectedValueOnce(new TypeError("Failed to fetch"));
  const Part = lazyPart(load);
  render(
    <main>
      <Suspense>
        <Part name="Menu" />
      </Suspense>
    </main>,
  );
  expect(await screen.findByRole("alert")).toHaveTextContent("could not be loaded");
  await userEvent.click(screen.getByRole("button", { name: "Try again" }));
  expect(await screen.findByText("Menu")).toBeVisible();
});
