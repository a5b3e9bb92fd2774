import type { ReactNode } from "react";
import type { OwnDuty } from "@/lib/duties/batches";
import type { Offer } from "@/lib/duties/list-offers";
import type { HeldChore } from "@/lib/rounds/results/holders";
import { marks } from "./chore-label";
import { TickRow } from "./tick-row";

interface TickListProps {
  roundId: string;
  chores: (OwnDuty & Partial<HeldChore>)[];
  offers: Offer[];
}

export function TickList({ roundId, chores, offers }: TickListProps): ReactNode {
  const offered = new Set(offers.map(({ given }) => given.id));
  return (
    <ul className="rows">
      {chores.map((duty) => (
        <TickRow
          key={duty.id}
          roundId={roundId}
          duty={duty}
          marks={marks(duty)}
          offered={offered.has(duty.id)}
        />
      ))}
    </ul>
  );
}
