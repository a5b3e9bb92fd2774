import { expect, test } from "vitest";
import { applyEdit, type Edit, type Editing } from "../../app/rounds/[roundId]/rank/edits.ts";
import { itemsOf, search } from "../../app/rounds/[roundId]/rank/items.ts";
import {
  ballotMaker,
  blankSorting,
  fitTo,
  type Sorting,
  sortingOf,
} from "../../lib/rounds/ballots/sorting.ts";

/** A chore for each letter; a repeated letter is a copy. */
const choresOf = (letters: string) => [...letters].map((id) => ({ id, name: id }));
const editing = (sorting: Sorting, ...edits: Edit[]) =>
  edits.reduce<Editing>(applyEdit, { sorting, past: [], last: null });
const chores = choresOf("abbbcd");
const ballotOf = ballotMaker(chores);

/** Every sorting that the up and down buttons lead to. */
function reachable() {
  const start = blankSorting(chores);
  const seen = new Map([[JSON.stringify(start), start]]);
  for (const sorting of seen.values()) {
    for (const id of "abcd") {
      for (const step of [-1, 1] as const) {
        const next = editing(sorting, { type: "step", id, step }).sorting;
        seen.set(JSON.stringify(next), next);
      }
    }
  }
  return [...seen.values()];
}

test("ranking starts from one big tie in the middle", () => {
  expect(ballotOf(blankSorting(chores))).toEqual({ ranking: [], piles: { happy: 0, ratherNot: 0 } });
});

test("the buttons reach all 75 ways to rank four chores with ties", () => {
  expect(new Set(reachable().map((sorting) => JSON.stringify(ballotOf(sorting).ranking))).size).toBe(75);
});

test("a stored ballot comes back sorted as it was left", () => {
  for (const sorting of reachable()) expect(sortingOf(ballotOf(sorting), chores)).toEqual(sorting);
});

test("copies are one row, and a tie in the ballot", () => {
  expect(ballotOf({ happy: [["b"], ["d"]], neutral: [["a", "c"]], ratherNot: [] })).toEqual({
    ranking: [[1, 2, 3], 5],
    piles: { happy: 4, ratherNot: 0 },
  });
  const copies = [1, 2].map((copy) => ({ id: "a", name: `Dishes (${copy} of 2)`, copyOf: "Dishes" }));
  expect(itemsOf(copies, ["a"])).toMatchObject([{ name: "Dishes", about: "× 2", isNew: true }]);
});

test.each([
  [[1, 2, 3, 4, 5, 6, 7], 7, "20 min · every day"],
  [[2, 5], 7, "20 min · Tue, Fri"],
  [[2, 9], 14, "20 min · 2 times"],
  [[1, 1, 2, 2], 2, "20 min · 2 times a day"],
])("a chore on days %j of %i is one row: %s", (days, length, about) => {
  const dayOf = (day: number) => `2027-03-${String(day).padStart(2, "0")}`;
  const chores = days.map((day) => ({ id: "a", name: "Dishes", minutes: 20, day: dayOf(day) }));
  expect(itemsOf(chores, [], { from: dayOf(1), to: dayOf(length) })).toMatchObject([{ about }]);
});

test.each([
  [[5], { happy: [["d"]], neutral: [["a", "b", "c"]], ratherNot: [] }],
  [[[0, 1, 2, 3, 4]], { happy: [], neutral: [["a", "b", "c"]], ratherNot: [["d"]] }],
  [[2, 0, 1, 4, 5, 3], { happy: [["b"], ["a"]], neutral: [["c"]], ratherNot: [["d"]] }],
])("the ballot %j, with no piles and copies anywhere, loads", (ranking, sorting) => {
  expect(sortingOf({ ranking, piles: null }, chores)).toEqual(sorting);
});

test("an earlier sorting loses the chores that went, and new ones join its largest middle tie", () => {
  const earlier = { happy: [["x"]], neutral: [["a", "c"], ["d"]], ratherNot: [["a", "y"]] };
  expect(fitTo(earlier, chores)).toEqual({
    sorting: { happy: [], neutral: [["a", "b", "c"], ["d"]], ratherNot: [] },
    added: ["b"],
  });
});

test("a bulk move leaves the order within its pile alone, and one undo takes it back", () => {
  const start = { happy: [["a"], ["b"]], neutral: [["c", "d"]], ratherNot: [] };
  const move: Edit = { type: "pile", ids: ["a", "c"], pile: "happy" };
  expect(editing(start, move).sorting.happy).toEqual([["a"], ["b", "c"]]);
  expect(editing(start, move, move, { type: "undo" }).sorting).toEqual(start);
});

test.each([
  ["CAFE", ["Café floor"]],
  ["floor café", ["Café floor"]],
  ["strasse", ["Straße"]],
  ["lodz", ["Łódź"]],
  ["broom", ["Straße"]],
  [".*", []],
])("searching for %s", (query, names) => {
  const listed = [{ name: "Café floor" }, { name: "Straße", note: "Big broom" }, { name: "Łódź" }];
  const items = itemsOf(
    listed.map((chore) => ({ id: chore.name, ...chore })),
    [],
  );
  expect(search(items, query).map(({ name }) => name)).toEqual(names);
});
