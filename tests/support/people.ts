import { randomUUID, scryptSync } from "node:crypto";
import type { Actor } from "../../lib/accounts/actor.ts";
import { newRecoveryCode } from "../../lib/accounts/passwords/recovery-code.ts";
import { requireSeat } from "../../lib/groups/access.ts";
import { addChores } from "../../lib/groups/chores/edit-chores.ts";
import { createGroup } from "../../lib/groups/create-group.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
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

/** A hash names its own cost, and this one of `PASSWORD` is quick to check. */
export const CHEAP_HASH = `$scrypt$ln=4,r=1,p=1$c2FsdA$${scryptSync(PASSWORD, "salt", 32, { N: 16, r: 1 }).toString("base64url")}`;

export async function givePassword({ accountId: id }: Actor) {
  const data = { passwordHash: CHEAP_HASH, recoveryHash: newRecoveryCode().recoveryHash };
  const { login } = await database().account.update({ where: { id }, data });
  return { login, password: PASSWORD };
}
