import type { Actor } from "../accounts/actor.ts";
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
    const named = parseName("member", input);
    if (named.name === member.name) return;
    const namesake = await namesakeOf(transaction, member, named);
    if (namesake) throw nameTaken("member", namesake);
    await transaction.member.update({ where: { id: member.id }, data: named });
    await record("member-renamed", named.name);
  });
}

/** The name of whoever else in the seat's group is already called so. */
export async function namesakeOf(
  transaction: Transaction,
  seat: { id: string; groupId: string },
  { nameKey }: Named,
): Promise<string | undefined> {
  const where = { groupId: seat.groupId, nameKey, id: { not: seat.id } };
  return (await transaction.member.findFirst({ where }))?.name;
}
