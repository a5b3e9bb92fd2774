import Link from "next/link";
import type { ReactNode } from "react";
import type { Absence } from "@/lib/groups/absences/absences";
import { AbsenceRows } from "./absence-rows";

const MOST_SHOWN = 5;

export function AwaySection({ groupId, absences }: { groupId: string; absences: Absence[] }): ReactNode {
  const href = `/groups/${groupId}/away`;
  return (
    <section className="stack" aria-labelledby="away">
      <div className="flex items-center justify-between gap-3">
        <h2 id="away">Who is away</h2>
        <Link href={href} className="button">
          I’m away
        </Link>
      </div>
      <AbsenceRows absences={absences.slice(0, MOST_SHOWN)} />
      {absences.length > 0 && (
        <Link href={href} className="link self-start">
          {absences.length > MOST_SHOWN ? `See all ${absences.length.toLocaleString("en")}` : "Change dates"}
        </Link>
      )}
    </section>
  );
}
