import Link from "next/link";
import type { ReactNode } from "react";
import { counted } from "@/app/_ui/words";
import type { Actor } from "@/lib/accounts/actor";
import { listChores } from "@/lib/groups/list-chores";
import { listMembers } from "@/lib/groups/list-members";

/** What an organiser sees until the group's first round. */
export async function FirstSteps({ actor, groupId }: { actor: Actor; groupId: string }): Promise<ReactNode> {
  const [chores, members] = await Promise.all([listChores(actor, groupId), listMembers(actor, groupId)]);
  const steps = [
    {
      title: "List the chores",
      done: chores.length > 0 && counted(chores.length, "chore"),
      path: "chores",
      action: "Add chores",
    },
    {
      title: "Invite the others",
      done: members.length > 1 && counted(members.length, "member"),
      path: "members",
      action: "Add members",
    },
    { title: "Let everyone rank", done: false, path: "rounds/new", action: "Start a round" },
  ];
  const next = steps.find((step) => !step.done);
  return (
    <section className="stack">
      <h2>Three steps to your first split</h2>
      <ol className="rows">
        {steps.map((step, index) => (
          <li key={step.path} className="row">
            <span className="flex items-center gap-3">
              <span
                aria-hidden
                className={`badge size-8 justify-center p-0 ${step.done ? "badge-accent" : ""}`}
              >
                {step.done ? "✓" : index + 1}
              </span>
              <span>
                <span className="block font-medium">{step.title}</span>
                {step.done && <span className="hint">{step.done}</span>}
              </span>
            </span>
            <Link
              href={`/groups/${groupId}/${step.path}`}
              className={`button ${step === next ? "button-primary" : "button-quiet"}`}
            >
              {step.action}
            </Link>
          </li>
        ))}
      </ol>
    </section>
  );
}
