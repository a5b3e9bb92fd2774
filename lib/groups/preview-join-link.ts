import type { Actor } from "../accounts/actor.ts";
import { EvenhandError } from "../error.ts";
import { database, type Transaction } from "../platform/database.ts";
import { seatedAs } from "./admission.ts";
import { limitLinkGuess } from "./limit-link-guess.ts";
import { isLinkToken } from "./link-token.ts";

export interface JoinableGroup {
  groupId: string;
  groupName: string;
}

export async function requireJoinLink(transaction: Transaction, token: string): Promise<JoinableGroup> {
  const group = isLinkToken(token) && (await transaction.group.findUnique({ where: { joinToken: token } }));
  if (group) return { groupId: group.id, groupName: group.name };
  throw new EvenhandError(
    "not-found",
    "This join link has been turned off, or part of it is missing. If you have not joined yet, ask your organiser for a new one.",
  );
}

export async function previewJoinLink(
  actor: Actor | null,
  token: string,
): Promise<JoinableGroup & { seatedAs: string | null }> {
  const group = await limitLinkGuess(() => requireJoinLink(database(), token));
  return { ...group, seatedAs: await seatedAs(database(), actor, group.groupId) };
}
