import { expect, test } from "vitest";
import { returnPath, withNext } from "../../lib/accounts/return-path.ts";

test.each(["/", "/invite/abc", "/groups/1/chores?page=2#top"])("%s is kept", (path) => {
  expect(returnPath(path)).toBe(path);
});

test.each([
  "https://example.com/a",
  "//example.com/a",
  "/\\example.com/a",
  "/\t/example.com/a",
  "/.//example.com/a",
  "/a/..//example.com",
  "javascript:alert(1)",
  "//",
  "account",
  undefined,
  [["/a", "/b"]],
])("%j becomes the home page", (next) => {
  expect(returnPath(next)).toBe("/");
});

test("a path survives being passed from page to page", () => {
  const url = new URL(withNext("/sign-in", "/a?b=1&c=2"), "http://localhost");
  expect(url.searchParams.get("next")).toBe("/a?b=1&c=2");
  expect(withNext("/sign-in", "//example.com")).toBe("/sign-in");
});
