// @vitest-environment node
import fc from "fast-check";
import { expect, test } from "vitest";
import { readRoute, writeRoute } from "./routes.js";

test("any names and ids come back from a path, also after a URL parser has had it", () => {
  const part = fc.oneof(
    fc.string({ unit: "grapheme", minLength: 1 }),
    fc.constantFrom("new", "edit", ".", "..", "~", "~new", "a/b", "a:b", "50%", "?x#y"),
  );
  const screen = fc.constantFrom("show", "edit", "duplicate");
  const property = fc.property(
    fc.record({ resource: part, parentId: part, id: part, screen }),
    (route) => {
      expect(readRoute(new URL(writeRoute(route), "http://localhost").pathname)).toEqual(route);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 500 });
});

test.each([
  ["", "start"],
  ["/?page=2", "start"],
  ["/orders/?page=2", { resource: "orders", screen: "list" }],
  ["/orders/new", { resource: "orders", screen: "create" }],
  ["/orders/%E0%A4%A", { resource: "orders", screen: "show", id: "%E0%A4%A" }],
  ["/comments:7", { resource: "comments", parentId: "7", screen: "list" }],
  ["/votes:a%3Ab:2", { resource: "votes", ancestorIds: ["a:b"], parentId: "2", screen: "list" }],
  ["/orders/7/print", "unknown"],
])("reads %j", (path, route) => expect(readRoute(path)).toEqual(route));
