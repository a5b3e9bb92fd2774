import type { ReactNode } from "react";
import { moveToPile, type Pile, PILE_LABELS, PILES, placesOf } from "./sorting";
import type { ViewProps } from "./view-props";

const CHECKED: Record<Pile, string> = {
  happy: "has-checked:bg-accent has-checked:text-on-accent",
  neutral: "has-checked:bg-card has-checked:text-ink has-checked:ring-1 has-checked:ring-edge",
  ratherNot: "has-checked:bg-ink has-checked:text-page",
};

/** Rows stay where they are when tapped, so a thumb can run down the list. */
export function PileSorter({ chores, sorting, onChange }: ViewProps): ReactNode {
  const places = placesOf(sorting);
  return (
    <ul className="rows">
      {chores.map(({ name }, chore) => (
        <li key={chore} className="row flex-col items-stretch gap-2 sm:flex-row sm:items-center">
          <span id={`chore-${chore}`} className="font-medium">
            <bdi>{name}</bdi>
          </span>
          <div
            role="radiogroup"
            aria-labelledby={`chore-${chore}`}
            className="bg-sunk grid shrink-0 grid-cols-3 rounded-xl sm:w-88"
          >
            {PILES.map((pile) => (
              <label
                key={pile}
                className={`text-muted outline-accent relative flex min-h-11 items-center justify-center rounded-xl text-sm font-medium outline-offset-2 has-focus-visible:outline-2 ${CHECKED[pile]}`}
              >
                <input
                  type="radio"
                  name={`pile-${chore}`}
                  className="absolute inset-0 size-full cursor-pointer scroll-mb-24 opacity-0"
                  checked={places.get(chore)?.pile === pile}
                  onChange={() => onChange(moveToPile(sorting, [chore], pile))}
                />
                {PILE_LABELS[pile]}
              </label>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
