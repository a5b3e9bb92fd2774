import type { Actor } from "../accounts/actor.ts";
import { notFound, parseId } from "../input.ts";
import { database, type Transaction } from "../platform/database.ts";
import type { Period } from "../rounds/days.ts";
import { assertOrganiser, requireSeat, SEAT_FIELDS } from "./access.ts";
import { lockGroup } from "./change-group.ts";
import { logActivity } from "./log-activity.ts";

interface AbsenceChange {
  transaction: Transaction;
  member: { id: string; timeZone: string };
  record: (kind: "away-added" | "away-removed", days: Period) => Promise<void>;
}

function inWords({ from, to }: Period): string {
  const [first, last] = [from, to].map((day) =>
    new Date(day).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" }),
  );
  return from === to ? `on ${first}` : `from ${first} to ${last}`;
}

/** Changes a member's dates away, under the group's lock. They are hers and the organisers' to change. */
export async function changeAbsences<Result>(
  actor: Actor,
  id: string,
  memberId: string,
  change: (context: AbsenceChange) => Promise<Result>,
): Promise<Result> {
  const { groupId } = await requireSeat(actor, id);
  return database().$transaction(async (transaction) => {
    await lockGroup(transaction, groupId);
    const seat = await transaction.member.findUnique({
      where: { accountId_groupId: { accountId: actor.accountId, groupId } },
      select: SEAT_FIELDS,
    });
    if (!seat) throw notFound("group");
    const member = await transaction.member.findUnique({
      where: { id: parseId(memberId, "member"), groupId, removedAt: null },
      select: { id: true, name: true, group: { select: { timeZone: true } } },
    });
    if (!member) throw notFound("member");
    if (member.id !== seat.id) assertOrganiser(seat);
    return change({
      transaction,
      member: { id: member.id, ...member.group },
      record: (kind, days) =>
        logActivity(transaction, {
          groupId,
          kind,
          actor: seat.name,
          subject: member.name,
          detail: inWords(days),
        }),
    });
  });
}
