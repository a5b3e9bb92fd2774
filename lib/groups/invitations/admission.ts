import type { Actor } from "../../accounts/actor.ts";
import { EvenhandError } from "../../common/error.ts";
import { LIMITS } from "../../common/limits.ts";
import type { Transaction } from "../../platform/database.ts";

/** The seat that an invitation or a join link led to. */
export interface Admission {
  groupId: string;
  memberId: string;
}

/** The name under which the caller is in the group, if she is. */
export async function seatedAs(
  transaction: Transaction,
  actor: Actor | null,
  groupId: string,
): Promise<string | null> {
  if (!actor) return null;
  const seat = await transaction.member.findUnique({
    where: { accountId_groupId: { accountId: actor.accountId, groupId } },
    select: { name: true },
  });
  return seat?.name ?? null;
}

/** Holds until the transaction ends, so that two requests cannot both take the last place. */
export async function assertRoomForGroup(transaction: Transaction, { accountId }: Actor): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`groups/${accountId}`}, 0))`;
  if ((await transaction.member.count({ where: { accountId } })) < LIMITS.groupsPerAccount) return;
  throw new EvenhandError(
    "too-large",
    `An account can be in at most ${LIMITS.groupsPerAccount} groups. Leave or delete one that you no longer need.`,
  );
}

/** One account, one seat: a second would be a second ballot. She must also have room for one more group. */
export async function assertUnseated(transaction: Transaction, actor: Actor, groupId: string): Promise<void> {
  const name = await seatedAs(transaction, actor, groupId);
  if (name !== null) throw new EvenhandError("conflict", `You are already in this group, as ${name}.`);
  await assertRoomForGroup(transaction, actor);
}
