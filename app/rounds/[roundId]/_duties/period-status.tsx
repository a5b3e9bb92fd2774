import type { ReactNode } from "react";
import type { Period } from "@/lib/common/days";
import type { Holder } from "@/lib/rounds/results/holders";

export function PeriodBadge({ days, today }: { days: Period; today: string }): ReactNode {
  if (days.to < today) return <span className="badge">Over</span>;
  if (days.from <= today) return <span className="badge badge-accent">Now</span>;
  return <span className="badge">To come</span>;
}

export function Progress({ holders }: { holders: Holder[] }): ReactNode {
  const chores = holders.flatMap((holder) => holder.chores);
  const done = chores.filter((chore) => chore.done).length;
  return (
    <div className="flex items-center gap-3">
      <div aria-hidden className="bg-line h-2 grow overflow-hidden rounded-full">
        <div className="bg-accent h-full" style={{ width: `${(100 * done) / chores.length}%` }} />
      </div>
      <p className="hint shrink-0">{`${done.toLocaleString("en")} of ${chores.length.toLocaleString("en")} done`}</p>
    </div>
  );
}
