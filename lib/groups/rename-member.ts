import type { Actor } from "../accounts/actor.ts";
import { changeMember } from "./change-member.ts";
import { nameTaken, parseName } from "./names.ts";

export async function renameMember(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: { name: string },
): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    const named = parseName("member", input);
    if (named.name === member.name) return;
    const namesake = await transaction.member.findFirst({
      where: { groupId: member.groupId, nameKey: named.nameKey, id: { not: member.id } },
    });
    if (namesake) throw nameTaken("member", namesake.name);
    await transaction.member.update({ where: { id: member.id }, data: named });
    await record("member-renamed", named.name);
  });
}
