import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import type { HeldChore } from "@/lib/rounds/results/holders";

/** What sets a chore apart from one that was simply drawn: "pinned", "from Ann". */
export function marks({ pinned, from }: Partial<HeldChore>, hasLeft: boolean = false): string {
  const parts = [
    pinned && "pinned",
    from !== undefined && `from ${listed([from])}`,
    hasLeft && "needs someone",
  ];
  return parts.filter(Boolean).join(", ");
}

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
