import type { ChoreInput } from "../../common/chore-fields.ts";
import { nameKey } from "../../common/input.ts";
import type { Repeat } from "../../common/repeat.ts";
import { readChoreList } from "./chore-lines.ts";

export interface StarterList {
  id: string;
  label: string;
  chores: readonly ChoreInput[];
}

const DAILY: Repeat = { every: "day" };
const WEEKLY: Repeat = { every: "week" };
const FORTNIGHTLY: Repeat = { every: "week", interval: 2 };
const MONTHLY: Repeat = { every: "month" };

/** A chore has a day only where most groups would give it that one. */
export const STARTER_LISTS: readonly StarterList[] = [
  {
    id: "flat",
    label: "Shared flat",
    chores: [
      { name: "Dishes", repeat: DAILY, minutes: 20, note: "Wash, dry and put away." },
      {
        name: "Wipe the kitchen",
        repeat: { every: "week", weekdays: ["wed", "sun"] },
        minutes: 10,
        note: "Worktops, hob and sink.",
      },
      { name: "Take out the bins", repeat: WEEKLY, minutes: 10, note: "The recycling too. Put new bags in." },
      { name: "Clean the shower", repeat: WEEKLY, minutes: 20 },
      { name: "Clean the toilet", repeat: WEEKLY, minutes: 15, note: "And the basin." },
      { name: "Vacuum", repeat: WEEKLY, minutes: 30 },
      {
        name: "Buy supplies",
        repeat: WEEKLY,
        minutes: 20,
        note: "Toilet paper, washing-up liquid, bin bags.",
      },
      { name: "Mop", repeat: FORTNIGHTLY, minutes: 30 },
      { name: "Clean the fridge", repeat: MONTHLY, minutes: 20 },
    ],
  },
  {
    id: "family",
    label: "Family",
    chores: [
      { name: "Cook dinner", repeat: DAILY, minutes: 45 },
      { name: "Dishes", repeat: DAILY, minutes: 20, note: "Clear the table and wash up." },
      {
        name: "Laundry",
        repeat: { every: "week", weekdays: ["wed", "sat"] },
        minutes: 40,
        note: "Wash, hang and fold.",
      },
      {
        name: "Food shopping",
        repeat: { every: "week", weekdays: ["sat"] },
        minutes: 60,
        note: "Ask everyone what is running out.",
      },
      { name: "Tidy up", repeat: WEEKLY, minutes: 20, note: "The rooms that everyone uses." },
      { name: "Take out the bins", repeat: WEEKLY, minutes: 10 },
      { name: "Clean the bathroom", repeat: WEEKLY, minutes: 30 },
      { name: "Vacuum", repeat: WEEKLY, minutes: 30 },
      { name: "Change the beds", repeat: FORTNIGHTLY, minutes: 30 },
    ],
  },
  {
    id: "office",
    label: "Office",
    chores: [
      {
        name: "Tidy the kitchen",
        repeat: { every: "week", weekdays: ["mon", "tue", "wed", "thu", "fri"] },
        minutes: 15,
        note: "Wipe down, and see to the dishwasher.",
      },
      { name: "Buy milk and coffee", repeat: { every: "week", weekdays: ["mon"] }, minutes: 20 },
      { name: "Clean the coffee machine", repeat: { every: "week", weekdays: ["fri"] }, minutes: 15 },
      { name: "Take meeting notes", repeat: WEEKLY, minutes: 30 },
      { name: "Tidy the meeting room", repeat: WEEKLY, minutes: 10 },
      { name: "Recycling", repeat: WEEKLY, minutes: 10 },
      { name: "Water the plants", repeat: WEEKLY, minutes: 10 },
      { name: "Clean the fridge", repeat: MONTHLY, minutes: 20, note: "Warn everyone the day before." },
    ],
  },
];

/** Reads a list that began as the starter of this id, if any. Chores that kept their names keep their notes. */
export function readEditedStarter(starterId: string, text: string): ChoreInput[] {
  const starter = STARTER_LISTS.find(({ id }) => id === starterId);
  const notes = new Map(starter?.chores.map(({ name, note }) => [nameKey(name), note]));
  return readChoreList(text).map((chore) => ({ ...chore, note: notes.get(nameKey(chore.name)) }));
}
