import { expect, test } from "vitest";
import { readChoreList, understoodLines, writeChoreList } from "../../lib/groups/chores/chore-lines.ts";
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
  "Sunday roast",
  "Daily Mail recycling",
  "Room 20",
  "Monthly report",
  "Taco Tuesday",
  "Shop for Sunday",
  "Clean Flat 3H",
  "Dinner for 4 people",
  "Thank everyone",
  "Read the Daily",
  "Coil the hose 20m",
  "Call at 18:00",
  "Spring clean in April",
  "Vacuum on the 2nd",
  "Visit Aunt May",
  "Bins (blue, weekly)",
  "Room 2 x 3",
  "Bins every first Monday",
  "Gym every first Mon, Wed",
  "Daily",
  "Mow 10-15 min",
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
    { name: "dishes", count: 3, note: expect.stringContaining("Wash, dry") },
    { name: "Walk the dog" },
  ]);
  expect(readEditedStarter("own", "Dishes")).toEqual([{ name: "Dishes" }]);
});

const week = (...weekdays: string[]) => ({ every: "week", weekdays });

test.each([
  ["Dishes daily 20 min", "Dishes", { repeat: { every: "day" }, minutes: 20 }],
  ["Bins every Tuesday", "Bins", { repeat: week("tue") }],
  ["Oven monthly 1h30", "Oven", { repeat: { every: "month" }, minutes: 90 }],
  ["Oven (1.5 h, quarterly)", "Oven", { repeat: { every: "month", interval: 3 }, minutes: 90 }],
  ["Oven - 1 hour 5 mins, yearly.", "Oven", { repeat: { every: "month", interval: 12 }, minutes: 65 }],
  [
    "Post: weekdays at 9am",
    "Post",
    { repeat: { ...week("mon", "tue", "wed", "thu", "fri"), time: "09:00" } },
  ],
  ["Bins Mon and Thu", "Bins", { repeat: week("mon", "thu") }],
  ["Bins twice a week, Thu/Mon", "Bins", { repeat: week("mon", "thu") }],
  ["Bins on Tuesday", "Bins", { repeat: week("tue") }],
  ["Bins Tuesdays", "Bins", { repeat: week("tue") }],
  ["Bins Tuesday 5 min", "Bins", { repeat: week("tue"), minutes: 5 }],
  ["Bins every other Tuesday evening", "Bins", { repeat: { ...week("tue"), interval: 2 } }],
  ["Bar Fri-Mon", "Bar", { repeat: week("mon", "fri", "sat", "sun") }],
  ["Cook daily except weekdays", "Cook", { repeat: week("sat", "sun") }],
  [
    "Beds every other week 1h 2 people",
    "Beds",
    { repeat: { every: "week", interval: 2 }, minutes: 60, people: 2 },
  ],
  ["Laundry twice a week", "Laundry", { repeat: { every: "week" }, count: 2 }],
  ["Laundry 3x a week", "Laundry", { repeat: { every: "week" }, count: 3 }],
  [
    "Walk the dog twice a day for half an hour",
    "Walk the dog",
    { repeat: { every: "day" }, count: 2, minutes: 30 },
  ],
  ["Cook every evening at 18:00", "Cook", { repeat: { every: "day", time: "18:00" } }],
  ["Rent on the last day of the month", "Rent", { repeat: { every: "month", day: 31 } }],
  ["Mow weekly Apr-Oct", "Mow", { repeat: { every: "week", months: { from: 4, to: 10 } } }],
  [
    "Gutters every November, everyone",
    "Gutters",
    { repeat: { every: "year", month: 11 }, people: "everyone" },
  ],
  ["Tax yearly on April 5th", "Tax", { repeat: { every: "year", month: 4, day: 5 } }],
  ["Sunday roast every Sunday 2 h", "Sunday roast", { repeat: week("sun"), minutes: 120 }],
  ["Monthly report monthly", "Monthly report", { repeat: { every: "month" } }],
  ["Room 20 5 min", "Room 20", { minutes: 5 }],
  ["Block A daily", "Block A", { repeat: { every: "day" } }],
  ["Turn the heating on daily", "Turn the heating on", { repeat: { every: "day" } }],
  ["Dishes x 7 20 min", "Dishes", { count: 7, minutes: 20 }],
  ["Dishes 20 min x 7", "Dishes", { count: 7, minutes: 20 }],
  ["Taco Tuesday x 2", "Taco Tuesday", { count: 2 }],
  ['"Taco Tuesday" 45 min', "Taco Tuesday", { minutes: 45 }],
  ["“Stand-up daily”", "Stand-up daily", {}],
])("%j is understood", (line, name, details) => {
  expect(readChoreList(line)).toEqual([{ name, ...details }]);
});

test("only lines with more than a name are shown back, each with its fault and a way to keep it whole", () => {
  const [news, oven, ...others] = understoodLines('Mop\n- Read "News" daily\nOven 0 min');
  expect([news.line, oven.fault, others]).toEqual([
    '- Read "News" daily',
    expect.stringContaining("from 1 to 6,000"),
    [],
  ]);
  expect(readChoreList(news.asName)).toEqual([{ name: 'Read "News" daily' }]);
});
