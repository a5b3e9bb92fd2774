import { planRule } from "../allocation/rule.ts";
import { commitmentTo, FORMAT } from "../audit/hash.ts";
import { type Terms, termsSchema } from "../audit/terms.ts";
import { EvenhandError } from "../error.ts";
import { byName } from "../groups/names.ts";
import { MEMBERS_PER_ROTA } from "../audit/rota-limit.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { HeldRound } from "./moves.ts";
import type { Plan } from "./plan.ts";

interface Named {
  id: string;
  name: string;
}

/** Alphabetical, so that the list suggests no order of preference and hides no choice of the organiser's. */
function chosen(found: Named[], ids: readonly string[], noun: string): Named[] {
  if (found.length < ids.length) {
    throw new EvenhandError(
      "invalid-input",
      `A chosen ${noun} is not in this group, or no longer. Check the ${noun}s and try again.`,
      `${noun}Ids`,
    );
  }
  return found.toSorted(byName);
}

/** Copies today's names into the terms, so that later renames and removals change no round. */
export async function writeTerms(
  transaction: Transaction,
  round: HeldRound,
  plan: Plan,
  secret: string,
): Promise<Terms> {
  if (plan.mechanism === "rotating-pick" && plan.rota && plan.memberIds.length > MEMBERS_PER_ROTA) {
    throw new EvenhandError(
      "too-large",
      `A rota has one period for each member, and takes at most ${MEMBERS_PER_ROTA} members.`,
      "rota",
    );
  }
  const { groupId } = round;
  const select = { id: true, name: true };
  const group = await transaction.group.findUniqueOrThrow({ where: { id: groupId }, select });
  const members = await transaction.member.findMany({
    where: { groupId, id: { in: plan.memberIds }, removedAt: null },
    select,
  });
  const chores = await transaction.chore.findMany({ where: { groupId, id: { in: plan.choreIds } }, select });
  return termsSchema.parse({
    format: FORMAT,
    round: { id: round.id, name: plan.title },
    group,
    openedAt: now().toISOString(),
    deadline: null,
    members: chosen(members, plan.memberIds, "member"),
    chores: chosen(chores, plan.choreIds, "chore"),
    mechanism: planRule({
      mechanism: plan.mechanism,
      quotas: plan.quotas,
      rota: plan.rota,
      memberCount: members.length,
      choreCount: chores.length,
    }),
    disclosure: { to: "nobody" },
    commitment: commitmentTo(secret),
  } satisfies Terms);
}
