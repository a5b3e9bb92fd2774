import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import type { Absence } from "@/lib/groups/absences/absences";

interface AbsenceRowsProps {
  absences: Absence[];
  control?: (absence: Absence) => ReactNode;
}

export function AbsenceRows({ absences, control }: AbsenceRowsProps): ReactNode {
  if (absences.length === 0) return <p className="text-muted">Nobody has marked dates away.</p>;
  return (
    <ul className="rows">
      {absences.map((absence) => (
        <li key={absence.id} className="row">
          <span className="min-w-0">
            <bdi className="font-medium">{absence.member.name}</bdi>
            <span className="hint block">
              <LocalDays period={absence} />
            </span>
          </span>
          {control?.(absence)}
        </li>
      ))}
    </ul>
  );
}
