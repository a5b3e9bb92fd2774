import type { Actor } from "../accounts/actor.ts";
import { changeMember } from "./change-member.ts";
import { retireSeat } from "./release-seat.ts";

export async function removeMember(actor: Actor, groupId: string, memberId: string): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    await retireSeat(transaction, member.id);
    await record("member-removed");
  });
}
