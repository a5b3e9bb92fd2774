import { Fragment, memo, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { type Pile, PILES } from "@/lib/rounds/ballots/sorting";
import { movedBy } from "../edits";
import type { Item } from "../items";
import { PILE_LABELS } from "../places";
import { ChoreLabel } from "./chore-label";
import { DragArea, DragHandle, EmptyPile, Gap, Tie } from "./dragging";
import { Paged } from "./paged";
import type { RowProps, ViewProps } from "./view-props";

const STEPS = [
  { step: -1, word: "up", arrow: "↑" },
  { step: 1, word: "down", arrow: "↓" },
] as const;

const OrderRow = memo(function OrderRow({ moved, edit, ...label }: RowProps & { moved: boolean }): ReactNode {
  const { id, name } = label.item;
  function move(step: -1 | 1): void {
    // The row is rebuilt in its new tie, so the focus has to follow it there.
    flushSync(() => edit({ type: "step", id, step }));
    document.getElementById(`move-${id}-${step}`)?.focus();
  }
  return (
    <li
      className={`flex items-center rounded-2xl p-1 ps-0 has-data-[handle=held]:opacity-40 ${moved ? "bg-accent-soft" : ""}`}
    >
      <DragHandle item={label.item} />
      <ChoreLabel {...label} />
      {STEPS.map(({ step, word, arrow }) => (
        <button
          key={step}
          id={`move-${id}-${step}`}
          type="button"
          aria-label={`Move ${name} ${word}`}
          className="button button-quiet w-11 scroll-mb-36 touch-manipulation"
          onClick={() => move(step)}
        >
          {arrow}
        </button>
      ))}
    </li>
  );
});

function OrderedPile({
  pile,
  items,
  places,
  last,
  selection,
  edit,
  onSelect,
}: ViewProps & { pile: Pile }): ReactNode {
  const tierOf = ({ id }: Item): number => places.get(id)?.tier ?? 0;
  const ordered = items
    .filter(({ id }) => places.get(id)?.pile === pile)
    .sort((one, other) => tierOf(one) - tierOf(other));
  if (ordered.length === 0) return <EmptyPile pile={pile}>Drag a chore here</EmptyPile>;
  const moved = new Set(movedBy(last));

  function ties(page: Item[]): ReactNode {
    const tiers = [...new Set(page.map(tierOf))];
    return (
      <>
        {tiers.map((tier) => (
          <Fragment key={tier}>
            <Gap pile={pile} tier={tier} />
            <Tie pile={pile} tier={tier}>
              {/* A search or a page may hide the ties around this one. */}
              {selection && (
                <li aria-hidden className="hint px-4 pt-2">
                  Place {(tier + 1).toLocaleString("en")}
                </li>
              )}
              {page
                .filter((item) => tierOf(item) === tier)
                .map((item) => (
                  <OrderRow
                    key={item.id}
                    item={item}
                    moved={moved.has(item.id)}
                    selected={selection?.has(item.id)}
                    edit={edit}
                    onSelect={onSelect}
                  />
                ))}
            </Tie>
          </Fragment>
        ))}
        <Gap pile={pile} tier={Math.max(...tiers) + 1} />
      </>
    );
  }
  return (
    <Paged label={PILE_LABELS[pile]} items={ordered} follow={last}>
      {ties}
    </Paged>
  );
}

export function FineOrder(view: ViewProps): ReactNode {
  return (
    <DragArea onDrop={(id, place) => view.edit({ type: "place", ids: [id], place })}>
      <p className="hint">
        Most willing at the top. Drag by the dots, or use the arrows. Chores in one box are tied. Tie only
        those that you mind equally, since the draw picks among them by chance.
      </p>
      {PILES.map((pile) => (
        <section
          key={pile}
          id={`order-${pile}`}
          tabIndex={-1}
          aria-label={PILE_LABELS[pile]}
          className="scroll-mt-2 outline-none"
        >
          <h2>{PILE_LABELS[pile]}</h2>
          {pile === "ratherNot" && <p className="hint">Move the worst to the bottom.</p>}
          <OrderedPile pile={pile} {...view} />
        </section>
      ))}
    </DragArea>
  );
}
