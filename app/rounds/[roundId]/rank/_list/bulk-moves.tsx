import type { ReactNode } from "react";
import { PILES, type Sorting } from "@/lib/rounds/ballots/sorting";
import type { Edit } from "../edits";
import { PILE_LABELS } from "../places";

interface BulkMovesProps {
  label: string;
  ids: string[];
  sorting: Sorting;
  onMove: (edit: Edit) => void;
}

export function BulkMoves({ label, ids, sorting, onMove }: BulkMovesProps): ReactNode {
  const bottom = sorting.ratherNot.length;
  const moves: [string, Edit][] = [
    ...PILES.map((pile): [string, Edit] => [PILE_LABELS[pile], { type: "pile", ids, pile }]),
    ["Very top", { type: "place", ids, place: { pile: "happy", tier: 0, tied: false } }],
    ["Very bottom", { type: "place", ids, place: { pile: "ratherNot", tier: bottom, tied: false } }],
  ];
  return (
    <fieldset disabled={ids.length === 0} className="min-w-0">
      <legend className="mb-2 text-sm font-medium">{label}</legend>
      <div className="flex flex-wrap gap-2">
        {moves.map(([name, edit]) => (
          <button
            key={name}
            type="button"
            className="button grow scroll-mb-36 px-3 text-sm"
            onClick={() => onMove(edit)}
          >
            {name}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
