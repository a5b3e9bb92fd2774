import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import { changeMember } from "./change-member.ts";
import { roleSchema } from "./schemas.ts";

const schema = z.object({ role: roleSchema });

export async function changeRole(
  actor: Actor,
  groupId: string,
  memberId: string,
  input: { role: string },
): Promise<void> {
  await changeMember(actor, groupId, memberId, async ({ transaction, member, record }) => {
    const { role } = parseInput(schema, input);
    if (role === member.role) return;
    await transaction.member.update({ where: { id: member.id }, data: { role } });
    await record("role-changed", role);
  });
}
