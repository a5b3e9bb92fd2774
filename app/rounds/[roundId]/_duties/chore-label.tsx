import type { ReactNode } from "react";
import type { HeldChore } from "@/lib/rounds/duties/holders";
import { marks } from "./marks";

export function ChoreLabel({ chore, hasLeft }: { chore: HeldChore; hasLeft?: boolean }): ReactNode {
  const marked = marks(chore, hasLeft && !chore.done);
  return (
    <>
      {chore.done && (
        <span role="img" aria-label="Done" className="text-accent me-1 font-semibold">
          ✓
        </span>
      )}
      <bdi className={chore.done ? "text-muted line-through" : undefined}>{chore.name}</bdi>
      {marked && <span className="hint"> · {marked}</span>}
    </>
  );
}
