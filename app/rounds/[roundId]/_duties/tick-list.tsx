import type { ReactNode } from "react";
import { addDays } from "@/lib/common/days";
import type { OwnDuty } from "@/lib/duties/batches";
import { aboutText, dayText } from "@/lib/duties/duty-text";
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

export function byTheirDays<Chore extends { day: string | null }>(
  chores: Chore[],
): [string | null, Chore[]][] {
  return [...new Set(chores.map(({ day }) => day))].map((day) => [
    day,
    chores.filter((chore) => chore.day === day),
  ]);
}

export function dayHeading(day: string | null, today: string): string {
  if (day === null) return "Any day";
  const near = { [addDays(today, -1)]: "Yesterday", [today]: "Today", [addDays(today, 1)]: "Tomorrow" }[day];
  return near ? `${near}, ${dayText(day)}` : dayText(day);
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
