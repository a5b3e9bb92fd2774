import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";
import { noteSeatChange } from "./log-activity.ts";

// Every way in which an account loses a seat ends here. The caller holds the group's lock.

/** What speaks for the person and not for the seat: nobody else may inherit her wishes or her consent. */
async function clearPersonalThings(transaction: Transaction, memberId: string): Promise<void> {
  await transaction.standingRanking.deleteMany({ where: { memberId } });
  await transaction.handOver.deleteMany({ where: { OR: [{ fromId: memberId }, { toId: memberId }] } });
}

async function holderOf(transaction: Transaction, id: string): Promise<string | null> {
  return (await transaction.member.findUniqueOrThrow({ where: { id }, select: { accountId: true } }))
    .accountId;
}

/** Readies a seat for a new account, which keeps its name, duties, pins and days away. */
export async function emptySeat(transaction: Transaction, memberId: string): Promise<void> {
  const accountId = await holderOf(transaction, memberId);
  await transaction.member.update({ where: { id: memberId }, data: { accountId: null, vacatedAt: now() } });
  await noteSeatChange(transaction, { memberId, accountId, kind: "vacated" });
  await clearPersonalThings(transaction, memberId);
}

/** The seat stays, empty for good, because past rounds name it. */
export async function retireSeat(
  transaction: Transaction,
  memberId: string,
  kind: "removed" | "left" = "removed",
): Promise<void> {
  const accountId = await holderOf(transaction, memberId);
  await transaction.member.update({
    where: { id: memberId },
    data: { removedAt: now(), accountId: null, nameKey: null },
  });
  await noteSeatChange(transaction, { memberId, accountId, kind });
  await clearPersonalThings(transaction, memberId);
  await transaction.invitation.deleteMany({ where: { memberId } });
  await transaction.absence.deleteMany({ where: { memberId } });
  await transaction.chore.updateMany({ where: { pinnedToId: memberId }, data: { pinnedToId: null } });
}
