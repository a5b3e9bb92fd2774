import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type GroupPageProps, pageGroup } from "@/app/_server/page-group";
import { Form, SubmitButton } from "@/app/_ui/forms/form";
import { PageHeader } from "@/app/_ui/layout/page-frame";
import { type Absence, listAbsences } from "@/lib/groups/absences/absences";
import { listMembers } from "@/lib/groups/members/list-members";
import { AbsenceRows } from "./absence-rows";
import { removeAbsenceAction } from "./actions";
import { AwayForm } from "./away-form";
import { WeekdaysForm } from "./weekdays-form";

export const metadata: Metadata = { title: "Dates away" };

export default async function AwayPage(props: GroupPageProps): Promise<ReactNode> {
  const { actor, group } = await pageGroup(props, "away");
  const organises = group.seat.role === "organiser";
  const [absences, members] = await Promise.all([
    listAbsences(actor, group.id),
    listMembers(actor, group.id),
  ]);
  const choices = members
    .filter(({ id }) => organises || id === group.seat.id)
    .map(({ id, name, awayWeekdays }) => ({ id, name, awayWeekdays }));

  function takeBack({ id, member, from }: Absence): ReactNode {
    if (!organises && member.id !== group.seat.id) return null;
    return (
      <Form action={removeAbsenceAction.bind(null, group.id, member.id, id)} className="stack shrink-0">
        <SubmitButton className="button" aria-label={`Take back ${member.name}’s dates from ${from}`}>
          Take back
        </SubmitButton>
      </Form>
    );
  }

  return (
    <>
      <PageHeader title="Dates away" back={{ href: `/groups/${group.id}`, label: group.name }}>
        Everyone in the group sees these days. An Equal time round gives nobody a chore on a day away, and
        shrinks their share to match. The other methods leave out whoever has dates away for at least half of
        the round.
      </PageHeader>
      <AwayForm groupId={group.id} ownId={group.seat.id} members={organises ? choices : null} />
      <section className="stack" aria-labelledby="weekly">
        <h2 id="weekly">Away every week</h2>
        <WeekdaysForm groupId={group.id} ownId={group.seat.id} members={choices} />
      </section>
      <section className="stack" aria-labelledby="away">
        <h2 id="away">Who is away</h2>
        <AbsenceRows
          absences={absences}
          regulars={members.filter(({ awayWeekdays }) => awayWeekdays.length > 0)}
          control={takeBack}
        />
        <p className="hint">
          Marking dates or taking them back changes no round that is already open or published.
        </p>
      </section>
    </>
  );
}
