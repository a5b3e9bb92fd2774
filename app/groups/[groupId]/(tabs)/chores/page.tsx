import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type GroupPageProps, pageGroup } from "@/app/_server/page-group";
import { EmptyState } from "@/app/_ui/empty-state";
import { TextAreaField } from "@/app/_ui/field";
import { Form } from "@/app/_ui/form";
import { SubmitButton } from "@/app/_ui/submit-button";
import { counted } from "@/app/_ui/words";
import { listChores } from "@/lib/groups/list-chores";
import { listMembers } from "@/lib/groups/list-members";
import { NextStep } from "../next-step";
import { addChoresAction } from "./actions";
import { ChoreList } from "./chore-list";

export const metadata: Metadata = { title: "Chores" };

export default async function ChoresPage(props: GroupPageProps): Promise<ReactNode> {
  const { actor, group } = await pageGroup(props, "chores");
  const organiser = group.seat.role === "organiser";
  const chores = await listChores(actor, group.id);
  const empty = chores.length === 0;
  if (empty && !organiser)
    return (
      <EmptyState title="No chores yet">They will be here once an organiser has listed them.</EmptyState>
    );

  return (
    <>
      {organiser && (
        <Form action={addChoresAction.bind(null, group.id)} className="card stack" resetOnSuccess>
          <TextAreaField
            name="names"
            label={empty ? "Chores, one a line" : "More chores, one a line"}
            hint="Type them, or paste a list from anywhere."
            placeholder={empty ? "Wash the dishes\nTake out the bins\nClean the bathroom" : undefined}
            rows={empty ? 6 : 2}
            required
          />
          <SubmitButton className={`button self-start ${empty ? "button-primary" : ""}`}>
            Add chores
          </SubmitButton>
        </Form>
      )}
      {!empty && (
        <section className="stack">
          {organiser && (
            <NextStep
              groupId={group.id}
              choreCount={chores.length}
              memberCount={(await listMembers(actor, group.id)).length}
            />
          )}
          <h2 aria-live="polite">{counted(chores.length, "chore")}</h2>
          <ChoreList groupId={group.id} chores={chores} editable={organiser} />
        </section>
      )}
    </>
  );
}
