import type { ReactNode } from "react";
import type { OwnDuty } from "@/lib/duties/batches";
import { aboutText, byTheirDays, dayHeading, dayText } from "@/lib/duties/duty-text";
import type { Offer } from "@/lib/duties/list-offers";
import type { HeldChore } from "@/lib/rounds/results/holders";
import { marks } from "./chore-label";
import { TickRow } from "./tick-row";

interface TickListProps {
  roundId: string;
  /** In order of days. */
  chores: (OwnDuty & Partial<HeldChore>)[];
  offers: Offer[];
  today: string;
}

function Rows({ roundId, chores, offers }: TickListProps): ReactNode {
  const offered = new Set(offers.map(({ given }) => given.id));
  return (
    <ul className="rows">
      {chores.map((duty) => (
        <TickRow
          key={duty.id}
          roundId={roundId}
          duty={{ id: duty.id, name: duty.name, note: duty.note, done: duty.done }}
          day={duty.day && dayText(duty.day)}
          marks={[aboutText({ ...duty, day: null }), marks(duty)].filter(Boolean).join(" · ")}
          offered={offered.has(duty.id)}
        />
      ))}
    </ul>
  );
}

export function TickList(props: TickListProps): ReactNode {
  const { chores, today } = props;
  if (!chores.some(({ day }) => day)) return <Rows {...props} />;
  return (
    <div className="flex flex-col gap-3">
      {byTheirDays(chores).map(([day, due]) => (
        <div key={day} className="flex flex-col gap-1">
          <h3 className={`px-2 text-sm ${day === today ? "text-accent" : "text-muted"}`}>
            {dayHeading(day, today)}
          </h3>
          <Rows {...props} chores={due} />
        </div>
      ))}
    </div>
  );
}
