import type { Actor } from "../accounts/actor.ts";
import { type AccountInput, type NewAccount, prepareAccount } from "../accounts/create-account.ts";
import { countSignUp } from "../accounts/rate-limit.ts";
import { EvenhandError } from "../error.ts";
import { lookalikeOf } from "../files/lookalikes.ts";
import { database, type Transaction } from "../platform/database.ts";
import { type Admission, assertUnseated } from "./admission.ts";
import { lockGroup } from "./change-group.ts";
import { limitLinkGuess } from "./limit-link-guess.ts";
import { logActivity } from "./log-activity.ts";
import { assertRoom, parseName } from "./names.ts";
import { requireJoinLink } from "./preview-join-link.ts";

export async function joinGroup(actor: Actor, token: string, input: { name: string }): Promise<Admission> {
  return limitLinkGuess(() =>
    database().$transaction((transaction) => addSeat(transaction, actor, token, input)),
  );
}

/** The account comes into being with its seat, or not at all. */
export async function joinGroupAsNewcomer(
  token: string,
  input: AccountInput,
): Promise<Admission & NewAccount> {
  await limitLinkGuess(() => requireJoinLink(database(), token));
  await countSignUp();
  const insertAccount = await prepareAccount(input);
  return database().$transaction(async (transaction) => {
    const account = await insertAccount(transaction);
    return { ...account, ...(await addSeat(transaction, account.actor, token, input)) };
  });
}

async function addSeat(
  transaction: Transaction,
  actor: Actor,
  token: string,
  input: { name: string },
): Promise<Admission> {
  const { groupId } = await requireJoinLink(transaction, token);
  const named = parseName("member", input);
  await lockGroup(transaction, groupId);
  // Whoever held the lock may have turned the link off.
  await requireJoinLink(transaction, token);
  await assertUnseated(transaction, actor, groupId);

  const present = await transaction.member.findMany({
    where: { groupId, removedAt: null },
    select: { name: true, accountId: true },
  });
  const namesake = lookalikeOf(named.name, present);
  if (namesake) {
    const problem = namesake.accountId
      ? `“${namesake.name}” is already in this group. If that is you, sign in with that account.`
      : `A place is being kept for “${namesake.name}”. If that is you, ask your organiser for your own invitation.`;
    throw new EvenhandError("duplicate-name", `${problem} If not, add an initial to your name.`, "name");
  }
  assertRoom("member", 1 + present.length);

  const { id } = await transaction.member.create({ data: { ...named, groupId, accountId: actor.accountId } });
  await logActivity(transaction, { groupId, kind: "member-joined", actor: named.name, detail: "join-link" });
  return { groupId, memberId: id };
}
