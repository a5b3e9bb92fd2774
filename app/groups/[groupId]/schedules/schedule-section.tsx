import Link from "next/link";
import type { ReactNode } from "react";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { Notice } from "@/app/_ui/layout/notice";
import type { Group } from "@/lib/groups/get-group";
import type { ScheduleSummary } from "@/lib/schedules/list-schedules";
import { pauseScheduleAction, resumeScheduleAction } from "./actions";
import { GroupTime } from "./group-time";
import { CADENCE_WORDS, zoneInWords } from "./schedule-words";

function ScheduleRow({ group, schedule }: { group: Group; schedule: ScheduleSummary }): ReactNode {
  const { id, title, every, nextOpening, sharesSetAside, skipped } = schedule;
  const [verb, toggle] = nextOpening ? ["Pause", pauseScheduleAction] : ["Resume", resumeScheduleAction];
  return (
    <li className="row flex-wrap">
      <span className="min-w-0">
        <bdi className="font-medium">{title}</bdi>{" "}
        {!nextOpening && <span className="badge badge-warn">Paused</span>}
        <span className="hint block">
          {CADENCE_WORDS[every]}
          {nextOpening && (
            <>
              {" "}
              · Next round opens <GroupTime at={nextOpening} timeZone={group.timeZone} />
            </>
          )}
        </span>
        {sharesSetAside && <span className="hint block">Treats everyone alike, whatever their share</span>}
      </span>
      {group.seat.role === "organiser" && (
        <div className="flex items-start gap-2">
          <Form action={toggle.bind(null, group.id, id)}>
            <SubmitButton className="button" aria-label={`${verb} ${title}`}>
              {verb}
            </SubmitButton>
          </Form>
          <Link href={`/groups/${group.id}/schedules/${id}`} className="button" aria-label={`Edit ${title}`}>
            Edit
          </Link>
        </div>
      )}
      {/* Organisers have it at the top of the page. */}
      {skipped && group.seat.role !== "organiser" && (
        <Notice tone="warning">
          The round due on <GroupTime at={skipped.at} timeZone={group.timeZone} /> was skipped.{" "}
          {skipped.reason}
        </Notice>
      )}
    </li>
  );
}

export function ScheduleSection({
  group,
  schedules,
}: {
  group: Group;
  schedules: ScheduleSummary[];
}): ReactNode {
  return (
    <section className="stack" aria-labelledby="repeating">
      <div>
        <h2 id="repeating">Repeating</h2>
        <p className="hint">These open and draw by themselves, on {zoneInWords(group.timeZone)}.</p>
      </div>
      <ul className="rows">
        {schedules.map((schedule) => (
          <ScheduleRow key={schedule.id} group={group} schedule={schedule} />
        ))}
      </ul>
    </section>
  );
}
