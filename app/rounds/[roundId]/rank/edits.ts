import type { Pile, Sorting } from "@/lib/rounds/ballots/sorting";
import { moveTo, moveToPile, nextPlace, type Place, placesOf } from "./places";

const UNDO_STEPS = 50;

export type Edit =
  | { type: "pile"; ids: string[]; pile: Pile }
  | { type: "place"; ids: string[]; place: Place }
  | { type: "step"; id: string; step: -1 | 1 }
  /** Sets the whole sorting, from wherever it came. It must hold exactly the round's chores. */
  | { type: "replace"; sorting: Sorting }
  | { type: "undo" };

export interface Editing {
  sorting: Sorting;
  past: Sorting[];
  last: Edit | null;
}

export function isSameSorting(one: Sorting, other: Sorting): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function edited(sorting: Sorting, edit: Exclude<Edit, { type: "undo" }>): Sorting {
  switch (edit.type) {
    case "pile":
      return moveToPile(sorting, edit.ids, edit.pile);
    case "place":
      return moveTo(sorting, edit.ids, edit.place);
    case "step": {
      const from = placesOf(sorting).get(edit.id);
      const to = from && nextPlace(sorting, from, edit.step);
      return to ? moveTo(sorting, [edit.id], to) : sorting;
    }
    case "replace":
      return edit.sorting;
  }
}

export function applyEdit({ sorting, past }: Editing, edit: Edit): Editing {
  if (edit.type === "undo") return { sorting: past.at(-1) ?? sorting, past: past.slice(0, -1), last: edit };
  const next = edited(sorting, edit);
  if (isSameSorting(next, sorting)) return { sorting, past, last: edit };
  return { sorting: next, past: [...past, sorting].slice(-UNDO_STEPS), last: edit };
}

export function movedBy(edit: Edit | null): string[] {
  if (edit?.type === "step") return [edit.id];
  return edit && "ids" in edit ? edit.ids : [];
}
