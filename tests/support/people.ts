import { randomUUID } from "node:crypto";
import type { Actor } from "../../lib/accounts/actor.ts";
import { hashPassword } from "../../lib/accounts/password-hash.ts";
import { newRecoveryCode } from "../../lib/accounts/recovery-code.ts";
import { acceptInvitation } from "../../lib/groups/accept-invitation.ts";
import { requireSeat } from "../../lib/groups/access.ts";
import { addChores } from "../../lib/groups/add-chores.ts";
import { addMembers } from "../../lib/groups/add-members.ts";
import { createGroup } from "../../lib/groups/create-group.ts";
import { database } from "../../lib/platform/database.ts";

export interface Person {
  actor: Actor;
  memberId: string;
  name: string;
}

/** An account in no group. It has no password, which spares the hashing. */
export async function makeOutsider(name = "Olive"): Promise<Actor> {
  const { id } = await database().account.create({ data: { name, login: randomUUID() } });
  return { accountId: id, name };
}

/** A group that everybody has joined. The first person is its organiser. */
export async function makeHousehold({
  members = ["Ann", "Ben", "Cy"],
  chores = [],
}: { members?: string[]; chores?: string[] } = {}): Promise<{ groupId: string; people: Person[] }> {
  const [first, ...others] = members;
  const organiser = await makeOutsider(first);
  const { id: groupId } = await createGroup(organiser, { name: "Elm Street" });
  if (chores.length > 0) await addChores(organiser, groupId, { names: chores });

  const seat = await requireSeat(organiser, groupId);
  const people = [{ actor: organiser, memberId: seat.id, name: seat.name }];
  const invited = others.length > 0 ? await addMembers(organiser, groupId, { names: others }) : [];
  for (const { id, name, token } of invited) {
    const actor = await makeOutsider(name);
    await acceptInvitation(actor, token);
    people.push({ actor, memberId: id, name });
  }
  return { groupId, people };
}

export const PASSWORD = "correct horse battery";

export async function givePassword({ accountId: id }: Actor) {
  const data = { passwordHash: await hashPassword(PASSWORD), recoveryHash: newRecoveryCode().recoveryHash };
  const { login } = await database().account.update({ where: { id }, data });
  return { login, password: PASSWORD };
}
