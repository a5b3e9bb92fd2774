import { expect, test } from "vitest";
import { type Period, periodsFrom, spanOf, WEEKDAYS } from "../../lib/common/days.ts";
import { fullRepeatText } from "../../lib/common/repeat-text.ts";
import { anchored, isDated, type Repeat, repeatSchema } from "../../lib/common/repeat.ts";
import { readChoreWords } from "../../lib/files/lists/chore-words.ts";
import { occurrencesOf, nextDue } from "../../lib/groups/chores/occurrences.ts";

let state = 12;
const below = (bound: number) => (state = (state * 48271) % 2147483647) % bound;
const maybe = <Part>(part: Part) => (below(2) === 0 ? part : {});
const shifted = (day: string, days: number) =>
  new Date(Date.parse(day) + days * 864e5).toISOString().slice(0, 10);
const someDay = () => shifted("2027-01-01", below(800));

function someRepeat(): Repeat {
  const weekdays = WEEKDAYS.filter(() => below(3) === 0);
  const months = maybe({ months: { from: 1 + below(12), to: 1 + below(12) } });
  const kind = [
    { every: "day", ...months },
    { every: "week", ...months, ...(weekdays.length > 0 && maybe({ weekdays })) },
    { every: "month", ...months, ...maybe({ day: [1, 15, 28, 29, 30, 31][below(6)] }) },
    { every: "year", month: 1 + below(3), ...maybe({ day: [1, 28, 29][below(3)] }) },
  ][below(4)];
  const extras = {
    ...maybe({ interval: 2 + below(3) }),
    ...maybe({ from: someDay() }),
    ...maybe({ time: "02:30" }),
  };
  return anchored(repeatSchema.parse({ ...kind, ...extras }), someDay());
}

const daysOf = (repeat: Repeat, from: string, to: string, count = 1) =>
  occurrencesOf({ repeat, count }, { from, to }).map(({ day }) => day);
const timesIn = (repeat: Repeat, rounds: Period[], count = 1) =>
  rounds.map((round) => occurrencesOf({ repeat, count }, round).length);

/** Walks the calendar with `Date`, and counts each new day, week, month or year from the first day that fits. */
function oracle(repeat, { from, to }: Period) {
  const season = new Set([repeat.months?.to ?? 12]);
  for (let month = repeat.months?.from ?? 1; !season.has(month); month = (month % 12) + 1) season.add(month);
  const due = [];
  let units: number | null = null;
  for (let day = repeat.from ?? from; day <= to; day = shifted(day, 1)) {
    const [, month, date] = day.split("-").map(Number);
    const weekday = new Date(day).toUTCString().slice(0, 3).toLowerCase();
    const isOnDay = date === repeat.day || (date < repeat.day && shifted(day, 1).endsWith("-01"));
    const opensUnit = { day: true, week: weekday === "mon", month: date === 1, year: day.endsWith("01-01") };
    const fits = {
      day: true,
      week: repeat.weekdays?.includes(weekday),
      month: isOnDay,
      year: isOnDay && month === repeat.month,
    }[repeat.every];
    if (units !== null && opensUnit[repeat.every]) units++;
    if (fits) units ??= 0;
    if (fits && units! % (repeat.interval ?? 1) === 0 && season.has(month) && day >= from) due.push(day);
  }
  return due;
}

test("dated chores fall on the days that a walk through the calendar finds", () => {
  let found = 0;
  for (const repeat of Array.from({ length: 400 }, someRepeat).filter(isDated)) {
    const from = someDay();
    const period = { from, to: shifted(from, below(500)) };
    const count = 1 + below(2);
    const expected = oracle(repeat, period).flatMap((day) =>
      Array(count).fill({ day, time: repeat.time ?? null }),
    );
    expect(occurrencesOf({ repeat, count }, period), JSON.stringify(repeat)).toEqual(expected);
    found += expected.length;
  }
  expect(found).toBeGreaterThan(5000);
});

test("back-to-back rounds of any length hold together what their whole span holds", () => {
  for (let run = 0; run < 200; run++) {
    const chore = { repeat: someRepeat(), count: 1 + below(4) };
    const rounds = periodsFrom(someDay(), (["day", "week", "fortnight", "month"] as const)[below(4)], 14);
    expect(rounds.flatMap((round) => occurrencesOf(chore, round))).toEqual(
      occurrencesOf(chore, spanOf(rounds)),
    );
  }
});

test("an undated chore is due `count` times in every stretch as long as its interval, wherever that starts", () => {
  for (let run = 0; run < 200; run++) {
    const [every, interval, count] = [(["week", "month"] as const)[below(2)], 1 + below(3), 1 + below(9)];
    const from = someDay();
    const units = periodsFrom(shifted(from, 7 + below(90)), every, 4 * interval);
    const rounds = [0, 1, 2, 3].map((index) => spanOf(units.slice(index * interval, (index + 1) * interval)));
    expect(timesIn({ every, interval, from }, rounds, count)).toEqual([count, count, count, count]);
  }
});

test("weekly rounds serve monthly and yearly chores, and monthly rounds weekly ones, from any weekday", () => {
  for (let shift = 0; shift < 7; shift++) {
    const start = shifted("2026-12-28", shift);
    const weeks = periodsFrom(start, "week", 52);
    const total = (repeat: Repeat) => weeks.flatMap((week) => daysOf(repeat, week.from, week.to));
    expect(total({ every: "month", from: "2026-06-10" })).toEqual(Array(12).fill(null));
    const april = weeks.filter((week) => daysOf({ every: "year", month: 4 }, week.from, week.to).length > 0);
    expect(april).toEqual([{ from: expect.stringContaining("-04-"), to: expect.stringContaining("-04-") }]);
    expect(new Set(timesIn({ every: "week" }, periodsFrom(start, "month", 12)))).toEqual(new Set([4, 5]));
  }
});

test("a monthly chore typed on any day is in a week's round that starts then or up to two days later", () => {
  for (let day = 0; day < 366; day++) {
    const today = shifted("2028-01-01", day);
    const rounds = [0, 1, 2].flatMap((wait) => periodsFrom(shifted(today, wait), "week", 1));
    expect(timesIn(anchored({ every: "month" }, today), rounds), today).toEqual([1, 1, 1]);
  }
});

test("the 31st and 29 February fall back to the month's last day", () => {
  expect(daysOf({ every: "month", day: 31 }, "2028-01-01", "2028-04-30")).toEqual([
    "2028-01-31",
    "2028-02-29",
    "2028-03-31",
    "2028-04-30",
  ]);
  expect(daysOf({ every: "year", month: 2, day: 29 }, "2027-01-01", "2028-12-31")).toEqual([
    "2027-02-28",
    "2028-02-29",
  ]);
});

test("a night on which the clocks change has its chore once, at the same time on the clock", () => {
  for (const from of ["2027-03-27", "2027-10-30"]) {
    const occurrences = occurrencesOf(
      { repeat: { every: "day", time: "02:30" }, count: 1 },
      { from, to: shifted(from, 2) },
    );
    expect(occurrences).toEqual([0, 1, 2].map((days) => ({ day: shifted(from, days), time: "02:30" })));
  }
});

test("every other Tuesday, typed on a Wednesday, starts on the next one", () => {
  const repeat = anchored({ every: "week", weekdays: ["tue"], interval: 2 }, "2027-03-03");
  expect(daysOf(repeat, "2027-03-01", "2027-03-31")).toEqual(["2027-03-09", "2027-03-23"]);
  expect(nextDue({ repeat, count: 1 }, "2027-03-10")).toEqual({ day: "2027-03-23", isExact: true });
});

test("without a repeat, a chore is due `count` times in a round of any length", () => {
  expect(occurrencesOf({ repeat: null, count: 2 }, { from: "2027-01-01", to: "2027-01-01" })).toEqual(
    Array(2).fill({ day: null, time: null }),
  );
});

test("every repeat reads back from its words", () => {
  for (let run = 0; run < 1000; run++) {
    const [repeat, count] = [someRepeat(), 1 + below(3)];
    const text = fullRepeatText(repeat, count);
    expect({ count: 1, ...readChoreWords(text) }, text).toEqual({ repeat, count });
  }
});
