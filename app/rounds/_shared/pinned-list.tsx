import type { ReactNode } from "react";
import { listed } from "@/app/_ui/words";
import type { Terms } from "@/lib/audit/terms";

export function PinnedList({ pinned }: { pinned: NonNullable<Terms["pinned"]> }): ReactNode {
  const byChore = new Map<string, { name: string; holders: Set<string> }>();
  for (const { chore, member } of pinned) {
    const line = byChore.get(chore.id) ?? { name: chore.copyOf ?? chore.name, holders: new Set() };
    line.holders.add(member.name);
    byChore.set(chore.id, line);
  }
  return (
    <div>
      <h3>Pinned, outside the draw</h3>
      <ul className="text-muted">
        {[...byChore].map(([id, { name, holders }]) => (
          <li key={id}>
            {listed([name])}: {listed([...holders])}
          </li>
        ))}
      </ul>
    </div>
  );
}
