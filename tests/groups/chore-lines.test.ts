import { expect, test } from "vitest";
import { readChoreList, writeChoreList } from "../../lib/groups/chores/chore-lines.ts";
import { readEditedStarter, STARTER_LISTS } from "../../lib/groups/chores/starter-lists.ts";

test.each([
  "Dishes x 7",
  "Dishes x7",
  "Dishes X 7",
  "Dishes ×7",
  "Dishes×7",
  "Dishes × 7",
  "Dishes 7x",
  "Dishes (x7)",
  "Dishes (7×)",
  "7x Dishes",
  "7 x Dishes",
  "7×Dishes",
  "2. Dishes\tx\u00a07 ",
])("%j is seven times Dishes", (line) => {
  expect(readChoreList(line)).toEqual([{ name: "Dishes", count: 7 }]);
});

test.each([
  "Box 7",
  "Fix the 4x4",
  "Fix the 4 x 4",
  "Fix the 4×4",
  "4x4 wash",
  "2 x 4 timber",
  "Wash the BMW X5",
  "3 X-rays",
  "2 xylophones",
  "Flat (7)",
  "x 7",
])("%j is only a name", (name) => {
  expect(readChoreList(name)).toEqual([{ name }]);
});

test("a name that looks like a count can still have one", () => {
  expect(readChoreList("Box 7 x2\n2x Fix the 4x4\nXbox x 2")).toEqual(
    ["Box 7", "Fix the 4x4", "Xbox"].map((name) => ({ name, count: 2 })),
  );
});

test.each(STARTER_LISTS)("the list $label survives the form", ({ id, chores }) => {
  expect(readEditedStarter(id, writeChoreList(chores))).toEqual(chores);
});

test("an edited starter keeps the notes of the chores that remain", () => {
  expect(readEditedStarter("flat", "dishes x 3\nWalk the dog")).toEqual([
    { name: "dishes", count: 3, note: expect.stringContaining("One evening") },
    { name: "Walk the dog" },
  ]);
  expect(readEditedStarter("own", "Dishes")).toEqual([{ name: "Dishes" }]);
});
