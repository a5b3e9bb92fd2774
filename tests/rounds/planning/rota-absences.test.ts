import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays } from "../../../lib/common/days.ts";
import { lineUp } from "../../../lib/rounds/planning/line-up.ts";

const FIRST = "2027-03-01";

/** First and last day away, counted from the rota's first day as 1. */
type Trip = [number, number];

function rotaOf(trips: Trip[][], pinnedToId: string | null = null) {
  const members = trips.map((own, place) => ({
    id: `${place}`,
    name: `${place}`,
    role: "member" as const,
    joined: true,
    share: 100,
    awayWeekdays: [],
    absences: own.map(([from, to]) => ({ from: addDays(FIRST, from - 1), to: addDays(FIRST, to - 1) })),
  }));
  const chores = [{ id: "bins", name: "Bins", note: null, count: 1, pinnedToId }];
  const lined = lineUp(
    {
      title: "T",
      choreIds: ["bins"],
      memberIds: members.map(({ id }) => id),
      mechanism: "rotating-pick",
      rota: true,
    },
    { name: "G", timeZone: "UTC", today: FIRST, roundsOpened: 0, chores, members },
  );
  return { ...lined, kept: lined.members.map(({ id }) => Number(id)) };
}

test("a member away 7 of the 21 days stays when somebody else drops out", () => {
  expect(rotaOf([[], [], [[15, 28]], [[1, 28]]]).kept).toEqual([0, 1, 2]);
});

test("a member away 13 of the 21 days does not stay", () => {
  expect(rotaOf([[], [], [[1, 13]], [[1, 28]]]).kept).toEqual([0, 1]);
  expect(rotaOf([[], [], [[1, 13]], [[15, 28]]]).kept).toEqual([0, 1, 3]);
});

test("whoever would miss half of the rota that she makes longer is left out, with her pins, and told apart", () => {
  expect(rotaOf([[], [[15, 28]], [], []], "1")).toMatchObject({
    kept: [0, 2, 3],
    awayIfLonger: [{ id: "1" }],
    pinned: [],
  });
});

test("nobody kept misses half of the rota, and no larger rota could say so", () => {
  const trip = fc
    .tuple(fc.integer({ min: -5, max: 40 }), fc.nat(25))
    .map(([from, days]): Trip => [from, from + days]);
  fc.assert(
    fc.property(fc.array(fc.array(trip, { maxLength: 3 }), { minLength: 1, maxLength: 7 }), (trips) => {
      function misses(place: number, weeks: number) {
        const days = Array.from({ length: 7 * weeks }, (_, day) => day + 1);
        return (
          2 * days.filter((day) => trips[place].some(([from, to]) => from <= day && day <= to)).length >=
          7 * weeks
        );
      }
      const { kept, periods, away } = rotaOf(trips);
      expect(periods).toHaveLength(Math.max(1, kept.length));
      expect(kept.filter((place) => misses(place, kept.length))).toEqual([]);
      for (let weeks = kept.length + 1; weeks <= trips.length; weeks++) {
        expect([...trips.keys()].filter((place) => !misses(place, weeks)).length).toBeLessThan(weeks);
      }
      for (const { id } of away) {
        expect(misses(Number(id), periods.length) || misses(Number(id), periods.length + 1)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
