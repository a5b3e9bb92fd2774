import type { Terms } from "../audit/terms.ts";
import type { NoticeKind } from "../outbox/kinds.ts";
import { queueToMembers } from "../outbox/notices.ts";
import type { Transaction } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";

interface Notice {
  kind: NoticeKind;
  roundId: string;
  /** Tells apart the notices of one kind that a round sends more than once. */
  occasion?: string;
  to: Prisma.MemberWhereInput;
}

export function queueNotice(
  transaction: Transaction,
  { kind, roundId, occasion = "once", to }: Notice,
): Promise<number> {
  return queueToMembers(transaction, kind, to, { key: `${roundId}/${occasion}`, about: { roundId } });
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
