import type { Actor } from "../accounts/actor.ts";
import { lookalikeOf } from "../files/lookalikes.ts";
import type { Transaction } from "../platform/database.ts";
import { changeMember } from "./change-member.ts";
import { type Named, nameTaken, parseName } from "./names.ts";

export async function renameMember(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: { name: string },
): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    if (input.name === member.name) return;
    const named = parseName("member", input);
    if (named.name === member.name) return;
    const namesake = await namesakeOf(transaction, member, named);
    if (namesake) throw nameTaken("member", namesake);
    await transaction.member.update({ where: { id: member.id }, data: named });
    await record("member-renamed", named.name);
  });
}

/** The name of whoever else in the seat's group has a name that looks like this one. */
export async function namesakeOf(
  transaction: Transaction,
  seat: { id: string; groupId: string },
  { name }: Named,
): Promise<string | undefined> {
  const where = { groupId: seat.groupId, removedAt: null, id: { not: seat.id } };
  return lookalikeOf(name, await transaction.member.findMany({ where, select: { name: true } }))?.name;
}
