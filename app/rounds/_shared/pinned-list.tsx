import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";

export function PinnedList({ pinned }: { pinned: NonNullable<Terms["pinned"]> }): ReactNode {
  const byChore = new Map(pinned.map((pin) => [pin.chore.id, pin]));
  return (
    <div>
      <h3>Pinned, outside the draw</h3>
      <ul className="text-muted">
        {[...byChore.values()].map(({ chore, member }) => (
          <li key={chore.id}>
            {listed([chore.copyOf ?? chore.name])}: {listed([member.name])}
          </li>
        ))}
      </ul>
    </div>
  );
}
