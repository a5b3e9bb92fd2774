import type { Actor } from "../../accounts/actor.ts";
import { limitLinkGuess } from "../../accounts/limit-guesses.ts";
import { countSignUp } from "../../accounts/rate-limit.ts";
import { type AccountInput, type NewAccount, prepareAccount } from "../../accounts/sign-up.ts";
import { EvenhandError } from "../../common/error.ts";
import { lookalikeOf } from "../../files/lookalikes.ts";
import { database, type Transaction } from "../../platform/database.ts";
import { isLinkToken } from "../../platform/link-token.ts";
import { lockGroup } from "../access.ts";
import { logActivity } from "../activity.ts";
import { assertRoom, parseName } from "../names.ts";
import { type Admission, assertUnseated, seatedAs } from "./admission.ts";

export interface JoinableGroup {
  groupId: string;
  groupName: string;
}

export async function requireJoinLink(transaction: Transaction, token: string): Promise<JoinableGroup> {
  const group = isLinkToken(token) && (await transaction.group.findUnique({ where: { joinToken: token } }));
  if (group) return { groupId: group.id, groupName: group.name };
  throw new EvenhandError(
    "not-found",
    "This join link has been turned off, or part of it is missing. If you have not joined yet, ask your organiser for a new one.",
  );
}

export async function previewJoinLink(
  actor: Actor | null,
  token: string,
): Promise<JoinableGroup & { seatedAs: string | null }> {
  const group = await limitLinkGuess(() => requireJoinLink(database(), token));
  return { ...group, seatedAs: await seatedAs(database(), actor, group.groupId) };
}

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
