import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { nameKey, parseInput, visibleLineSchema } from "../common/input.ts";
import { lockOwnGroups } from "../groups/access.ts";
import { logActivity } from "../groups/activity.ts";
import { namesakeOf } from "../groups/members/change-member.ts";
import { database, type Transaction } from "../platform/database.ts";

const schema = z.object({ name: visibleLineSchema("Your name"), inGroups: z.boolean() });

/** A group in which she keeps her old name, because somebody there has the new one. */
export interface NameClash {
  groupId: string;
  groupName: string;
  kept: string;
  namesake: string;
}

export async function renameAccount(
  actor: Actor,
  input: { name: string; inGroups: boolean },
): Promise<NameClash[]> {
  const { name, inGroups } = parseInput(schema, input);
  return database().$transaction(async (transaction) => {
    const clashes = inGroups ? await renameSeats(transaction, actor, name) : [];
    await transaction.account.update({ where: { id: actor.accountId }, data: { name } });
    return clashes;
  });
}

async function renameSeats(transaction: Transaction, actor: Actor, name: string): Promise<NameClash[]> {
  await lockOwnGroups(transaction, actor);
  const seats = await transaction.member.findMany({
    where: { accountId: actor.accountId, name: { not: name } },
    select: { id: true, name: true, groupId: true, group: { select: { name: true } } },
  });
  const named = { name, nameKey: nameKey(name) };
  const clashes: NameClash[] = [];
  for (const seat of seats) {
    const { groupId, name: before } = seat;
    const namesake = await namesakeOf(transaction, seat, named);
    if (namesake) {
      clashes.push({ groupId, groupName: seat.group.name, kept: before, namesake });
      continue;
    }
    await transaction.member.update({ where: { id: seat.id }, data: named });
    await logActivity(transaction, {
      groupId,
      kind: "member-renamed",
      actor: before,
      subject: before,
      detail: name,
    });
  }
  return clashes;
}
