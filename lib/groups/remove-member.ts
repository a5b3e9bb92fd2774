import type { Actor } from "../accounts/actor.ts";
import { now } from "../platform/clock.ts";
import { changeMember } from "./change-member.ts";

/** The seat stays, empty for good, because past rounds name it. */
export async function removeMember(actor: Actor, groupId: string, memberId: string): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    await transaction.invitation.deleteMany({ where: { memberId: member.id } });
    await transaction.member.update({
      where: { id: member.id },
      data: { removedAt: now(), accountId: null, nameKey: null },
    });
    await record("member-removed");
  });
}
