import { queueInvitationMail } from "../notify/queue-invitation-mail.ts";
import type { Transaction } from "../platform/database.ts";
import { type Invitation, newInvitation } from "./invitation.ts";

/** Gives each empty seat a new link in place of any it had, and mails those that have an address. */
export async function issueInvitations(
  transaction: Transaction,
  seats: { id: string; email?: string | null }[],
): Promise<Map<string, Invitation>> {
  const ids = seats.map(({ id }) => id);
  const issued = new Map(ids.map((id) => [id, newInvitation()]));
  await transaction.invitation.deleteMany({ where: { memberId: { in: ids } } });
  await transaction.invitation.createMany({
    data: seats.map(({ id, email }) => ({ memberId: id, email, ...issued.get(id)! })),
  });
  await queueInvitationMail(transaction, ids);
  return issued;
}
