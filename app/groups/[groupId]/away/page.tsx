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

export const metadata: Metadata = { title: "Dates away" };

export default async function AwayPage(props: GroupPageProps): Promise<ReactNode> {
  const { actor, group } = await pageGroup(props, "away");
  const organises = group.seat.role === "organiser";
  const [absences, members] = await Promise.all([
    listAbsences(actor, group.id),
    organises ? listMembers(actor, group.id) : null,
  ]);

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
        Whoever is away for at least half of a round’s days is left out of it. Everyone in the group sees
        these dates.
      </PageHeader>
      <AwayForm groupId={group.id} ownId={group.seat.id} members={members} />
      <section className="stack" aria-labelledby="away">
        <h2 id="away">Who is away</h2>
        <AbsenceRows absences={absences} control={takeBack} />
        <p className="hint">
          Marking dates or taking them back changes no round that is already open or published.
        </p>
      </section>
    </>
  );
}
