import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { notFound, parseId } from "../input.ts";
import type { Transaction } from "../platform/database.ts";
import { type Seat, SEAT_FIELDS } from "./access.ts";
import { changeGroup } from "./change-group.ts";
import { type ActivityKind, logActivity } from "./log-activity.ts";

export interface MemberChange {
  transaction: Transaction;
  member: Seat & { accountId: string | null; share: number };
  /** Logs what the organiser did to this member. */
  record: (kind: ActivityKind, detail?: string) => Promise<void>;
}

/** Runs an organiser's change to one seat, and undoes it if it leaves nobody to run the group. */
export async function changeMember<Result>(
  actor: Actor,
  groupId: string,
  memberId: string,
  change: (context: MemberChange) => Promise<Result>,
): Promise<Result> {
  return changeGroup(actor, groupId, async (transaction, organiser) => {
    const member = await transaction.member.findUnique({
      where: { id: parseId(memberId, "member"), groupId: organiser.groupId, removedAt: null },
      select: { ...SEAT_FIELDS, accountId: true, share: true },
    });
    if (!member) throw notFound("member");
    const entry = { groupId: member.groupId, actor: organiser.name, subject: member.name };
    const result = await change({
      transaction,
      member,
      record: (kind, detail) => logActivity(transaction, { ...entry, kind, detail }),
    });
    await assertOrganiserRemains(transaction, member.groupId);
    return result;
  });
}

/** One who has only been invited does not count: she may never come. */
export async function hasOrganiser(transaction: Transaction, groupId: string): Promise<boolean> {
  const where = { groupId, role: "organiser", accountId: { not: null } } as const;
  return (await transaction.member.count({ where })) > 0;
}

export async function assertOrganiserRemains(transaction: Transaction, groupId: string): Promise<void> {
  if (await hasOrganiser(transaction, groupId)) return;
  throw new EvenhandError(
    "conflict",
    "A group needs an organiser. First give that role to someone else who has joined.",
  );
}
