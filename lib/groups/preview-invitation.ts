import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { database, type Transaction } from "../platform/database.ts";
import type { Role } from "./access.ts";
import { type Admission, seatedAs } from "./admission.ts";
import { hasExpired } from "./invitation.ts";
import { limitLinkGuess } from "./limit-link-guess.ts";
import { isLinkToken } from "./link-token.ts";

export interface InvitedSeat extends Admission {
  groupName: string;
  name: string;
  role: Role;
}

export async function requireInvitation(transaction: Transaction, token: string): Promise<InvitedSeat> {
  const invitation =
    isLinkToken(token) &&
    (await transaction.invitation.findUnique({
      where: { token },
      include: { member: { include: { group: true } } },
    }));
  if (!invitation) {
    throw new EvenhandError(
      "not-found",
      "This invitation has been used, replaced or withdrawn, or part of the link is missing. If you have not joined yet, ask your organiser for a new one.",
    );
  }
  if (hasExpired(invitation))
    throw new EvenhandError("not-found", "This invitation has expired. Ask your organiser for a new one.");
  const { id, name, role, group } = invitation.member;
  return { groupId: group.id, memberId: id, groupName: group.name, name, role };
}

/** Changes nothing, because mail scanners and chat apps open links before people do. */
export async function previewInvitation(
  actor: Actor | null,
  token: string,
): Promise<InvitedSeat & { seatedAs: string | null }> {
  const seat = await limitLinkGuess(() => requireInvitation(database(), token));
  return { ...seat, seatedAs: await seatedAs(database(), actor, seat.groupId) };
}
