import type { Terms } from "../audit/terms.ts";
import type { Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import type { NoticeKind } from "./kinds.ts";
import { mailIsOn } from "./mail-is-on.ts";
import { type NewMail, queueMail } from "./outbox.ts";

/** Selects the members who have a confirmed address and have not turned this kind off. */
export function reachableBy(kind: NoticeKind): Prisma.MemberWhereInput {
  return { account: { email: { not: null }, NOT: { mutedMail: { has: kind } } } };
}

interface Notice {
  kind: NoticeKind;
  roundId: string;
  /** Tells apart the notices of one kind that a round sends more than once. */
  occasion?: string;
  to: Prisma.MemberWhereInput;
}

/** Takes the same few queries however many it goes to, and answers with their number. */
async function queueToMembers(
  transaction: Transaction,
  kind: NoticeKind,
  to: Prisma.MemberWhereInput,
  { key, about }: Omit<NewMail, "accountId">,
): Promise<number> {
  if (!mailIsOn()) return 0;
  const members = await transaction.member.findMany({
    where: { AND: [to, reachableBy(kind)] },
    select: { id: true, accountId: true },
  });
  return queueMail(
    transaction,
    kind,
    members.map(({ id: memberId, accountId }) => ({
      key: `${key}/${memberId}`,
      accountId: accountId ?? undefined,
      about: { ...about, memberId },
    })),
  );
}

export function queueNotice(
  transaction: Transaction,
  { kind, roundId, occasion = "once", to }: Notice,
): Promise<number> {
  return queueToMembers(transaction, kind, to, { key: `${roundId}/${occasion}`, about: { roundId } });
}

/** Tells the organisers that the round which a schedule had due at that time did not open. */
export async function queueSkippedRoundMail(
  transaction: Transaction,
  { id, groupId }: { id: string; groupId: string },
  due: Date,
): Promise<void> {
  const about = { scheduleId: id, due: due.toISOString() };
  const mail = { key: `${id}/${about.due}`, about };
  await queueToMembers(transaction, "round-skipped", { groupId, role: "organiser" }, mail);
}

export async function queueRoundOpenMail(transaction: Transaction, { round, members }: Terms): Promise<void> {
  const to = { id: { in: members.map(({ id }) => id) } };
  await queueNotice(transaction, { kind: "round-open", roundId: round.id, to });
}

export async function queueYourChoresMail(
  transaction: Transaction,
  { round, members, pinned = [] }: Terms,
): Promise<void> {
  const to = { id: { in: [...members, ...pinned.map(({ member }) => member)].map(({ id }) => id) } };
  await queueNotice(transaction, { kind: "your-chores", roundId: round.id, to });
}
