import type { Actor } from "../accounts/actor.ts";
import { type NewAccount, prepareAccount } from "../accounts/create-account.ts";
import type { Credentials } from "../accounts/credentials.ts";
import { countSignUp } from "../accounts/rate-limit.ts";
import { mendLine } from "../input.ts";
import { database, type Transaction } from "../platform/database.ts";
import { type Admission, assertUnseated } from "./admission.ts";
import { lockGroup } from "./change-group.ts";
import { limitLinkGuess } from "./limit-link-guess.ts";
import { logActivity, noteSeatChange } from "./log-activity.ts";
import { requireInvitation } from "./preview-invitation.ts";

export async function acceptInvitation(actor: Actor, token: string): Promise<Admission> {
  return limitLinkGuess(() => database().$transaction((transaction) => takeSeat(transaction, actor, token)));
}

/** The account takes the seat's name. It comes into being with the seat taken, or not at all. */
export async function acceptInvitationAsNewcomer(
  token: string,
  credentials: Credentials,
): Promise<Admission & NewAccount> {
  const { name } = await limitLinkGuess(() => requireInvitation(database(), token));
  await countSignUp();
  const insertAccount = await prepareAccount({ ...credentials, name: mendLine(name, "New member") });
  return database().$transaction(async (transaction) => {
    const account = await insertAccount(transaction);
    return { ...account, ...(await takeSeat(transaction, account.actor, token)) };
  });
}

export async function takeSeat(transaction: Transaction, actor: Actor, token: string): Promise<Admission> {
  const { groupId } = await requireInvitation(transaction, token);
  await lockGroup(transaction, groupId);
  // Whoever held the lock may have used or replaced the invitation.
  const { memberId, name } = await requireInvitation(transaction, token);
  await assertUnseated(transaction, actor, groupId);
  await transaction.invitation.delete({ where: { memberId } });
  const { accountId } = actor;
  const { vacatedAt } = await transaction.member.update({ where: { id: memberId }, data: { accountId } });
  // A seat's first account changes no hands, however late it comes.
  if (vacatedAt) await noteSeatChange(transaction, { memberId, accountId, kind: "taken" });
  await logActivity(transaction, { groupId, kind: "member-joined", actor: name, detail: "invitation" });
  return { groupId, memberId };
}
