import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { parseInput } from "../input.ts";
import type { Transaction } from "../platform/database.ts";
import { changeGroup } from "./change-group.ts";
import { newInvitation } from "./invitation.ts";
import { type ActivityEntry, logActivity } from "./log-activity.ts";
import { parseNewNames } from "./names.ts";
import { roleSchema } from "./schemas.ts";

const schema = z.object({ role: roleSchema.default("member") });

export interface InvitedMember {
  id: string;
  name: string;
  token: string;
}

/** Makes an empty seat and an invitation for each name. */
export async function addMembers(
  actor: Actor,
  groupId: string,
  input: { names: string[]; role?: string },
): Promise<InvitedMember[]> {
  return changeGroup(actor, groupId, (transaction, organiser) =>
    inviteMembers(transaction, organiser, input),
  );
}

/** The caller has checked access and holds the group's lock. */
export async function inviteMembers(
  transaction: Transaction,
  organiser: { groupId: string; name: string },
  input: { names: string[]; role?: string },
): Promise<InvitedMember[]> {
  const { role } = parseInput(schema, input);
  const inGroup = { groupId: organiser.groupId };
  const present = await transaction.member.findMany({
    where: { ...inGroup, removedAt: null },
    select: { nameKey: true },
  });
  const seats = await transaction.member.createManyAndReturn({
    data: parseNewNames("member", input, present).map((named) => ({ ...named, ...inGroup, role })),
    select: { id: true, name: true },
  });
  const invited = seats.map((seat) => ({ ...seat, ...newInvitation() }));
  await transaction.invitation.createMany({
    data: invited.map(({ id, token, expiresAt }) => ({ memberId: id, token, expiresAt })),
  });
  const entry: ActivityEntry = { ...inGroup, kind: "member-invited", actor: organiser.name, detail: role };
  await logActivity(transaction, ...seats.map(({ name }) => ({ ...entry, subject: name })));
  return invited.map(({ id, name, token }) => ({ id, name, token }));
}
