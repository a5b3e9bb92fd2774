import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { requireOrganiser } from "./access.ts";
import { hasExpired } from "./invitation.ts";
import { byName } from "./names.ts";

export interface WaitingSeat {
  id: string;
  name: string;
  /** Null once the invitation has expired. */
  token: string | null;
  expiresAt: Date | null;
  /** Where the organiser asked for it to be sent. */
  email: string | null;
}

/** Everyone who has yet to join. For organisers only: whoever holds a token can take the seat. */
export async function listInvitations(actor: Actor, groupId: string): Promise<WaitingSeat[]> {
  const organiser = await requireOrganiser(actor, groupId);
  const seats = await database().member.findMany({
    where: { groupId: organiser.groupId, removedAt: null, accountId: null },
    select: { id: true, name: true, invitation: true },
  });
  return seats
    .map(({ invitation, ...seat }) => ({
      ...seat,
      token: invitation && !hasExpired(invitation) ? invitation.token : null,
      expiresAt: invitation?.expiresAt ?? null,
      email: invitation?.email ?? null,
    }))
    .sort(byName);
}
