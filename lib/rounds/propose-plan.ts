import type { Actor } from "../accounts/actor.ts";
import { requireOrganiser } from "../groups/access.ts";
import { listChores } from "../groups/list-chores.ts";
import { listMembers } from "../groups/list-members.ts";
import { database } from "../platform/database.ts";
import type { Plan } from "./plan.ts";

export interface Proposal {
  plan: Plan;
  chores: { id: string; name: string }[];
  members: { id: string; name: string }[];
  auditors: { id: string; name: string }[];
}

function stillThere(ids: readonly string[], options: readonly { id: string }[]): string[] {
  const wanted = new Set(ids);
  return options.map(({ id }) => id).filter((id) => wanted.has(id));
}

/** What the round form starts from: a draft, less whatever has left the group since, or else everything. */
export async function proposePlan(actor: Actor, id: string, draft?: Plan): Promise<Proposal> {
  const { groupId } = await requireOrganiser(actor, id);
  const [chores, members, opened] = await Promise.all([
    listChores(actor, groupId),
    listMembers(actor, groupId),
    database().round.count({ where: { groupId, openedAt: { not: null } } }),
  ]);
  const auditors = members.filter((member) => member.role === "auditor");
  const plan: Plan = draft
    ? {
        ...draft,
        choreIds: stillThere(draft.choreIds, chores),
        memberIds: stillThere(draft.memberIds, members),
        auditorIds: stillThere(draft.auditorIds ?? [], auditors),
      }
    : {
        title: `Round ${opened + 1}`,
        choreIds: chores.map((chore) => chore.id),
        memberIds: members.filter((member) => member.role !== "auditor").map((member) => member.id),
        mechanism: "consecutive-pick",
      };
  return { plan, chores, members, auditors };
}
