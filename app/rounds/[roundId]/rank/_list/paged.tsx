import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { PageButtons } from "@/app/_ui/lists/page-buttons";
import { type Edit, movedBy } from "../edits";
import type { Item } from "../items";

const PAGE_SIZE = 40;

interface PagedProps {
  label: string;
  items: Item[];
  /** The page turns to wherever this edit put its chore. */
  follow: Edit | null;
  children: (page: Item[]) => ReactNode;
}

/** Pages bound the document however long the list, and unlike a scrolling window hide nothing from the Tab key. */
export function Paged({ label, items, follow, children }: PagedProps): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState({ page: 0, follow });
  if (chosen.follow !== follow) {
    const [moved] = movedBy(follow);
    const index = items.findIndex(({ id }) => id === moved);
    setChosen({ page: index < 0 ? chosen.page : Math.floor(index / PAGE_SIZE), follow });
  }
  const lastPage = Math.max(0, Math.ceil(items.length / PAGE_SIZE) - 1);
  const page = Math.min(chosen.page, lastPage);
  const from = page * PAGE_SIZE;
  const to = Math.min(items.length, from + PAGE_SIZE);

  function turnTo(next: number): void {
    flushSync(() => setChosen({ page: next, follow }));
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView();
  }

  return (
    <div ref={top} tabIndex={-1} className="scroll-mt-12 outline-none">
      {children(items.slice(from, to))}
      <PageButtons
        label={`Pages of ${label}`}
        page={page}
        lastPage={lastPage}
        onTurn={turnTo}
        className="mt-3 [&_button]:scroll-mb-36"
      >
        {(from + 1).toLocaleString("en")}–{to.toLocaleString("en")} of {items.length.toLocaleString("en")}
      </PageButtons>
    </div>
  );
}
