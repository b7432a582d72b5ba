import { act, fireEvent, screen, waitFor } from "@testing-library/react";
import { expect, test } from "vitest";
import { host } from "../../../tests/unit/inputs/host.js";
import { FileInput } from "./FileInput.js";

const file = (name, type = "text/plain", size = 2) => new File(["x".repeat(size)], name, { type });

function manualUpload() {
  const jobs = [];
  const upload = (_, options) =>
    new Promise((resolve, reject) => jobs.push({ ...options, resolve, reject }));
  return { jobs, upload };
}

test("each refused file of a drop is named with its reason, and the rest are kept", () => {
  const { control, value } = host(FileInput, {
    accept: ".TXT, image/*",
    maxSize: 1000,
    maxFiles: 2,
  });
  const files = [
    file("a.txt"),
    file("b.pdf", "application/pdf"),
    file("c.txt", "", 1001),
    file("d.txt"),
    file("e.txt"),
  ];
  fireEvent.drop(control, { dataTransfer: { files } });
  expect(value().map(({ name }) => name)).toEqual(["a.txt", "d.txt"]);
  expect(screen.getAllByRole("alert").map((alert) => alert.textContent)).toEqual([
    "b.pdf was not added: the accepted types are .TXT, image/*",
    "c.txt was not added: it is larger than 1 kB",
    "e.txt was not added: the limit is 2 files",
  ]);
});

test("a refused file doesn't replace the one held", async () => {
  const { user, control, log } = host(FileInput, {
    accept: ".pdf",
    value: "/files/old%20one.pdf?v=2",
  });
  await user.upload(control, file("a.txt"));
  expect(log).toEqual([]);
  expect(screen.getByText("old one.pdf")).toBeVisible();
});

test("a file is held as a data URL, and removed", async () => {
  const { user, control, value } = host(FileInput, { as: "dataUrl" });
  await user.upload(control, file("a.txt"));
  await waitFor(() => expect(value()).toBe("data:text/plain;base64,eHg="));
  await user.click(screen.getByRole("button", { name: "Remove a.txt" }));
  expect(value()).toBeNull();
  expect(control).toHaveFocus();
});

test("an upload shows progress, has no value until done, and is tried again after failing", async () => {
  const { jobs, upload } = manualUpload();
  const { user, control, value, problem, log } = host(FileInput, {
    upload,
    multiple: true,
    value: ["/old"],
  });
  await user.upload(control, file("a.txt"));
  act(() => jobs[0].onProgress(0.4));
  expect(screen.getByRole("progressbar")).toHaveAttribute("value", "0.4");
  expect([value(), problem()]).toEqual([null, "a.txt is still loading"]);
  await act(async () => jobs[0].reject(new Error("Offline")));
  expect(problem()).toMatch(/a.txt couldn't be loaded/);
  await user.click(screen.getByRole("button", { name: "Try again" }));
  await act(async () => jobs[1].resolve("/new"));
  expect(log.slice(-3)).toEqual([
    ["unreadable", null],
    ["changing", ["/old", "/new"]],
    ["change", ["/old", "/new"]],
  ]);
});

test("uploads keep the order of their files, whichever ends first", async () => {
  const { jobs, upload } = manualUpload();
  const { user, control, value } = host(FileInput, { upload, multiple: true });
  await user.upload(control, [file("a.txt"), file("b.txt")]);
  await act(async () => jobs[1].resolve("b"));
  await act(async () => jobs[0].resolve("a"));
  expect(value()).toEqual(["a", "b"]);
});

test("replacing a file or unmounting aborts its upload, and its late result is dropped", async () => {
  const { jobs, upload } = manualUpload();
  const { user, control, value, unmount, log } = host(FileInput, { upload });
  await user.upload(control, file("a.txt"));
  await user.upload(control, file("b.txt"));
  await act(async () => jobs[0].resolve("a"));
  expect([jobs[0].signal.aborted, jobs[1].signal.aborted, value()]).toEqual([true, false, null]);
  unmount();
  log.length = 0;
  await act(async () => jobs[1].reject(jobs[1].signal.reason));
  expect([jobs[1].signal.aborted, log]).toEqual([true, []]);
});
