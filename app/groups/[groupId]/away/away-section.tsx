import Link from "next/link";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import type { Absence } from "@/lib/groups/absences/absences";
import { listMembers } from "@/lib/groups/members/list-members";
import { AbsenceRows } from "./absence-rows";

const MOST_SHOWN = 5;

export async function AwaySection({
  groupId,
  absences,
}: {
  groupId: string;
  absences: Absence[];
}): Promise<ReactNode> {
  const href = `/groups/${groupId}/away`;
  const members = await listMembers(await pageActor(`/groups/${groupId}`), groupId);
  const regulars = members.filter(({ awayWeekdays }) => awayWeekdays.length > 0);
  const total = absences.length + regulars.length;
  return (
    <section className="stack" aria-labelledby="away">
      <div className="flex items-center justify-between gap-3">
        <h2 id="away">Who is away</h2>
        <Link href={href} className="button">
          I’m away
        </Link>
      </div>
      <AbsenceRows
        absences={absences.slice(0, MOST_SHOWN)}
        regulars={regulars.slice(0, Math.max(0, MOST_SHOWN - absences.length))}
      />
      {total > 0 && (
        <Link href={href} className="link self-start">
          {total > MOST_SHOWN ? `See all ${total.toLocaleString("en")}` : "Change dates"}
        </Link>
      )}
    </section>
  );
}
