import type { ChoreInput } from "../../common/chore-fields.ts";
import { nameKey } from "../../common/input.ts";
import { readChoreList } from "./chore-lines.ts";

export interface StarterList {
  id: string;
  label: string;
  chores: readonly ChoreInput[];
}

/** A week's work each. Big jobs are cut up, because small ones can be shared out more evenly. */
export const STARTER_LISTS: readonly StarterList[] = [
  {
    id: "flat",
    label: "Shared flat",
    chores: [
      { name: "Dishes", count: 7, note: "One evening: wash, dry and put away." },
      { name: "Wipe the kitchen", count: 2, note: "Worktops, hob and sink." },
      { name: "Take out the bins", count: 2, note: "Put a new bag in." },
      { name: "Recycling" },
      { name: "Clean the shower" },
      { name: "Clean the toilet and basin" },
      { name: "Vacuum" },
      { name: "Mop the floors" },
      { name: "Clear out the fridge" },
      { name: "Buy shared supplies", note: "Toilet paper, washing-up liquid, bin bags." },
    ],
  },
  {
    id: "family",
    label: "Family",
    chores: [
      { name: "Cook dinner", count: 7 },
      { name: "Dishes", count: 7, note: "One evening: clear the table and wash up." },
      { name: "Pack lunches", count: 5 },
      { name: "Laundry", count: 3, note: "One load: wash, hang and fold." },
      { name: "Food shopping", note: "Ask everyone what is running out." },
      { name: "Tidy the living room", count: 2 },
      { name: "Take out the bins" },
      { name: "Clean the bathroom" },
      { name: "Vacuum" },
      { name: "Change the beds" },
    ],
  },
  {
    id: "office",
    label: "Office",
    chores: [
      { name: "Empty the dishwasher", count: 5, note: "One morning." },
      { name: "Tidy the kitchen", count: 5, note: "One afternoon: wipe down and start the dishwasher." },
      { name: "Clean the coffee machine", count: 2 },
      { name: "Buy milk and coffee" },
      { name: "Clear out the fridge", note: "Warn everyone the day before." },
      { name: "Take meeting notes", count: 2 },
      { name: "Tidy the meeting room" },
      { name: "Recycling" },
      { name: "Refill the printer" },
      { name: "Water the plants" },
    ],
  },
];

/** Reads a list that began as the starter of this id, if any. Chores that kept their names keep their notes. */
export function readEditedStarter(starterId: string, text: string): ChoreInput[] {
  const starter = STARTER_LISTS.find(({ id }) => id === starterId);
  const notes = new Map(starter?.chores.map(({ name, note }) => [nameKey(name), note]));
  return readChoreList(text).map((chore) => ({ ...chore, note: notes.get(nameKey(chore.name)) }));
}
