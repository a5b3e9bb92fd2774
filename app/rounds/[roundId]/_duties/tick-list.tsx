import type { ReactNode } from "react";
import type { OwnDuty } from "@/lib/rounds/duties/batches";
import type { HeldChore } from "@/lib/rounds/duties/holders";
import type { Offer } from "@/lib/rounds/duties/list-offers";
import { marks } from "./marks";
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
