import { memo, type ReactNode } from "react";
import { type Pile, PILES } from "@/lib/rounds/ballots/sorting";
import { PILE_LABELS } from "../places";
import { ChoreLabel } from "./chore-label";
import { Paged } from "./paged";
import type { RowProps, ViewProps } from "./view-props";

const CHECKED: Record<Pile, string> = {
  happy: "has-checked:bg-accent has-checked:text-on-accent",
  neutral: "has-checked:bg-card has-checked:text-ink has-checked:ring-1 has-checked:ring-edge",
  ratherNot: "has-checked:bg-ink has-checked:text-page",
};

const PileRow = memo(function PileRow({ current, edit, ...label }: RowProps & { current?: Pile }): ReactNode {
  const { id, name } = label.item;
  return (
    <li className="row flex-col items-stretch gap-2 sm:flex-row sm:items-center">
      <ChoreLabel {...label} />
      <div
        role="radiogroup"
        aria-label={name}
        aria-describedby={`about-${id}`}
        className="bg-sunk grid shrink-0 grid-cols-3 rounded-xl sm:w-88"
      >
        {PILES.map((pile) => (
          <label
            key={pile}
            className={`text-muted outline-accent relative flex min-h-11 items-center justify-center rounded-xl text-sm font-medium outline-offset-2 has-focus-visible:outline-2 ${CHECKED[pile]}`}
          >
            <input
              type="radio"
              name={`pile-${id}`}
              className="absolute inset-0 size-full cursor-pointer scroll-mb-36 opacity-0"
              checked={current === pile}
              onChange={() => edit({ type: "pile", ids: [id], pile })}
            />
            {PILE_LABELS[pile]}
          </label>
        ))}
      </div>
    </li>
  );
});

/** Rows stay where they are when tapped, so a thumb can run down the list. */
export function PileSorter({ items, places, selection, edit, onSelect }: ViewProps): ReactNode {
  return (
    <Paged label="chores" items={items} follow={null}>
      {(page) => (
        <ul className="rows">
          {page.map((item) => (
            <PileRow
              key={item.id}
              item={item}
              current={places.get(item.id)?.pile}
              selected={selection?.has(item.id)}
              edit={edit}
              onSelect={onSelect}
            />
          ))}
        </ul>
      )}
    </Paged>
  );
}
