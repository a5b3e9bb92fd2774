import Link from "next/link";
import type { ReactNode } from "react";
import { Notice } from "@/app/_ui/layout/notice";
import type { Actor } from "@/lib/accounts/actor";
import { listSkippedRounds } from "@/lib/schedules/list-schedules";
import { GroupTime } from "./group-time";

/** Tells an organiser of rounds that did not open: in one group, or else in all of hers. */
export async function SkippedRounds({
  actor,
  groupId,
}: {
  actor: Actor;
  groupId?: string;
}): Promise<ReactNode> {
  const skipped = (await listSkippedRounds(actor)).filter(({ group }) => !groupId || group.id === groupId);
  if (skipped.length === 0) return null;
  return (
    <section className="stack" aria-label="Rounds that could not open">
      {skipped.map(({ scheduleId, title, group, at, reason }) => (
        <Notice key={scheduleId} tone="warning">
          <p className="font-semibold">
            “<bdi>{title}</bdi>”{" "}
            {!groupId && (
              <>
                in <bdi>{group.name}</bdi>
              </>
            )}{" "}
            could not open on <GroupTime at={at} timeZone={group.timeZone} />
          </p>
          <p>{reason}</p>
          <p className="flex flex-wrap gap-x-5">
            <Link
              href={`/groups/${group.id}/schedules/${scheduleId}`}
              className="py-2 font-semibold underline"
            >
              Check the schedule
            </Link>
            <Link href={`/groups/${group.id}/rounds/new`} className="py-2 font-semibold underline">
              Start a round yourself
            </Link>
          </p>
        </Notice>
      ))}
    </section>
  );
}
