import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { SEAT_FIELDS } from "./access.ts";
import { type Group, GROUP_FIELDS } from "./get-group.ts";
import { byName } from "./names.ts";

export async function listGroups(actor: Actor): Promise<Group[]> {
  const seats = await database().member.findMany({
    where: { accountId: actor.accountId },
    select: { ...SEAT_FIELDS, group: { select: GROUP_FIELDS } },
  });
  return seats.map(({ group, ...seat }) => ({ ...group, seat })).sort(byName);
}
