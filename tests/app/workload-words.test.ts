import { expect, test } from "vitest";
import { workloadOf } from "../../app/rounds/_shared/workload-words.ts";

function workload(targets: number[], minutes: (number | undefined)[], shares: number[] = []) {
  const members = targets.map((_, index) => ({ id: `${index}`, name: `M${index}`, share: shares[index] }));
  return workloadOf(targets, {
    members,
    chores: minutes.map((length) => ({ id: "", name: "", minutes: length })),
  });
}

test("what only the seed settles is not pinned on anybody", () => {
  expect(workload([133, 132, 132], [10, 20])).toEqual({ each: "About 2 h 10 min", unlisted: 0 });
  expect(workload([60, 40, 40], [20, 20])).toEqual({ each: "About 45 min", unlisted: 0 });
  expect(workload([3, 2, 2], [undefined])).toEqual({ each: "2 or 3 chores", unlisted: 0 });
});

test("people with different shares are told apart, the busiest first", () => {
  expect(workload([1, 2, 2], [undefined], [50, 100, 100])).toMatchObject({
    each: "1 or 2 chores",
    rows: [{ who: expect.stringMatching(/M1.*M2/), chores: "2 chores" }, { chores: "1 chore" }],
  });
});

test("of a thousand different loads, both ends are listed", () => {
  const { each, rows, unlisted } = workload(
    Array.from({ length: 1_000 }, (_, index) => 60 + 6 * index),
    [10, 20],
  );
  expect([each, rows?.length, unlisted]).toEqual(["1 h to 100 h 55 min", 12, 988]);
});
