import type { Actor } from "../accounts/actor.ts";
import { database } from "../platform/database.ts";
import { type RoundSummary, summarise, summaryFields } from "./summary.ts";

/** The open rounds that the caller takes part in, across her groups. */
export async function listOwnOpenRounds(actor: Actor): Promise<RoundSummary[]> {
  const rounds = await database().round.findMany({
    where: { status: "open", participants: { some: { member: { accountId: actor.accountId } } } },
    orderBy: { openedAt: "asc" },
    select: summaryFields(actor),
  });
  return rounds.map(summarise);
}
