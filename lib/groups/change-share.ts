import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import { changeMember } from "./change-member.ts";
import { shareSchema } from "./schemas.ts";

const schema = z.object({ share: shareSchema });

/** `share` is in percent of a full one. Rounds that have opened keep the shares in their terms. */
export async function changeShare(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: { share: number },
): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    const { share } = parseInput(schema, input);
    if (share === member.share) return;
    await transaction.member.update({ where: { id: member.id }, data: { share } });
    await record("share-changed", String(share));
  });
}
