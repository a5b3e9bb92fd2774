import { planRule } from "../allocation/rule.ts";
import { commitmentTo, FORMAT } from "../audit/hash.ts";
import { beaconRoundFor, QUICKNET } from "../audit/quicknet.ts";
import { type Terms, termsSchema } from "../audit/terms.ts";
import { EvenhandError } from "../error.ts";
import { byName } from "../groups/names.ts";
import { LIMITS } from "../limits.ts";
import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import type { HeldRound } from "./moves.ts";
import type { Plan } from "./plan.ts";

const DAY_MS = 86_400_000;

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

function timingOf(plan: Plan): Pick<Terms, "deadline" | "beacon"> {
  if (plan.deadline === undefined) {
    if (plan.beacon)
      throw new EvenhandError("invalid-input", "Public randomness needs a deadline.", "deadline");
    return { deadline: null, beacon: null };
  }
  const deadline = new Date(plan.deadline);
  const ahead = deadline.getTime() - now().getTime();
  if (ahead <= 0) throw new EvenhandError("invalid-input", "The deadline has already passed.", "deadline");
  if (ahead > LIMITS.daysToDeadline * DAY_MS) {
    throw new EvenhandError(
      "invalid-input",
      `The deadline can be at most ${LIMITS.daysToDeadline} days away.`,
      "deadline",
    );
  }
  return {
    deadline: deadline.toISOString(),
    beacon: plan.beacon ? { chain: QUICKNET.chain, round: beaconRoundFor(deadline) } : null,
  };
}

async function disclosureOf(
  transaction: Transaction,
  groupId: string,
  plan: Plan,
): Promise<Terms["disclosure"]> {
  if (plan.disclosure !== "auditors") return { to: plan.disclosure ?? "nobody" };
  const ids = [...new Set(plan.auditorIds)];
  if (ids.length === 0)
    throw new EvenhandError("invalid-input", "Choose at least one auditor.", "auditorIds");
  const auditors = await transaction.member.findMany({
    where: { groupId, id: { in: ids }, role: "auditor", removedAt: null },
    select: { id: true, name: true },
  });
  return { to: "auditors", auditors: chosen(auditors, ids, "auditor") };
}

/** Copies today's names into the terms, so that later renames and removals change no round. */
export async function writeTerms(
  transaction: Transaction,
  round: HeldRound,
  plan: Plan,
  secret: string,
): Promise<Terms> {
  if (plan.mechanism === "rotating-pick" && plan.rota && plan.memberIds.length > LIMITS.membersPerRota) {
    throw new EvenhandError(
      "too-large",
      `A rota has one period for each member, and takes at most ${LIMITS.membersPerRota} members.`,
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
    ...timingOf(plan),
    members: chosen(members, plan.memberIds, "member"),
    chores: chosen(chores, plan.choreIds, "chore"),
    mechanism: planRule({
      mechanism: plan.mechanism,
      quotas: plan.quotas,
      rota: plan.rota,
      memberCount: members.length,
      choreCount: chores.length,
    }),
    disclosure: await disclosureOf(transaction, groupId, plan),
    commitment: commitmentTo(secret),
  } satisfies Terms);
}
