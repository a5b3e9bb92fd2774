import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import type { Transaction } from "../platform/database.ts";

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

/** One account, one seat: a second would be a second ballot. */
export async function assertUnseated(transaction: Transaction, actor: Actor, groupId: string): Promise<void> {
  const name = await seatedAs(transaction, actor, groupId);
  if (name !== null) throw new EvenhandError("conflict", `You are already in this group, as ${name}.`);
}
