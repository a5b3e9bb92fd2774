import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { moveTo, nextPlace, PILE_LABELS, PILES, type Place, placesOf } from "./sorting";
import type { ViewProps } from "./view-props";

const STEPS = [
  { step: -1, word: "up", arrow: "↑" },
  { step: 1, word: "down", arrow: "↓" },
] as const;

function describe({ pile, tier, tied }: Place): string {
  return `${PILE_LABELS[pile]}, place ${tier + 1}${tied ? ", tied" : ""}`;
}

export function FineOrder({ chores, sorting, onChange }: ViewProps): ReactNode {
  const [moved, setMoved] = useState<number | null>(null);
  const places = placesOf(sorting);
  const movedPlace = moved === null ? undefined : places.get(moved);

  function move(chore: number, step: -1 | 1): void {
    const from = places.get(chore);
    const to = from && nextPlace(sorting, from, step);
    if (!to) return;
    // The chore's row is rebuilt in its new tie, so the focus has to follow it there.
    flushSync(() => {
      onChange(moveTo(sorting, [chore], to));
      setMoved(chore);
    });
    document.getElementById(`move-${chore}-${step}`)?.focus();
  }

  return (
    <div className="flex flex-col gap-6">
      <p className="text-muted">
        Most willing at the top. Chores in the same box are tied, and ties are fine.
      </p>
      {PILES.map((pile) => (
        <section key={pile} aria-label={PILE_LABELS[pile]} className="flex flex-col gap-2">
          <h2>{PILE_LABELS[pile]}</h2>
          {sorting[pile].length === 0 && <p className="hint">Nothing here.</p>}
          {sorting[pile].map((tier) => (
            <ul key={tier[0]} className="border-line bg-card rounded-2xl border">
              {tier.map((chore) => (
                <li
                  key={chore}
                  className={`row rounded-2xl py-1 pe-1 ${chore === moved ? "bg-accent-soft" : ""}`}
                >
                  <bdi className="font-medium">{chores[chore]?.name}</bdi>
                  <span className="flex">
                    {STEPS.map(({ step, word, arrow }) => (
                      <button
                        key={step}
                        id={`move-${chore}-${step}`}
                        type="button"
                        aria-label={`Move ${chores[chore]?.name} ${word}`}
                        className="button button-quiet w-11 scroll-mb-24"
                        onClick={() => move(chore, step)}
                      >
                        {arrow}
                      </button>
                    ))}
                  </span>
                </li>
              ))}
            </ul>
          ))}
        </section>
      ))}
      <p role="status" className="sr-only">
        {moved !== null && movedPlace && `${chores[moved]?.name}: ${describe(movedPlace)}`}
      </p>
    </div>
  );
}
