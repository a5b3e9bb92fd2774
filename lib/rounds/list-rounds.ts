import type { Actor } from "../accounts/actor.ts";
import { requireSeat } from "../groups/access.ts";
import { database } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { type RoundSummary, summarise, summaryFields } from "./summary.ts";

const LATEST = 5;

export interface RoundList {
  /** Drafts, for organisers, and rounds that have not ended. */
  current: RoundSummary[];
  /** The last few that have, the latest first. `listHistory` has the rest. */
  past: RoundSummary[];
}

export async function listRounds(actor: Actor, groupId: string): Promise<RoundList> {
  const seat = await requireSeat(actor, groupId);
  const select = summaryFields(actor);
  const unfinished: Prisma.RoundWhereInput["status"] = {
    in: seat.role === "organiser" ? ["draft", "open", "closed"] : ["open", "closed"],
  };
  const [current, past] = await Promise.all([
    database().round.findMany({
      where: { groupId: seat.groupId, status: unfinished },
      orderBy: { createdAt: "desc" },
      select,
    }),
    database().round.findMany({
      where: { groupId: seat.groupId, sequence: { not: null } },
      orderBy: { sequence: "desc" },
      take: LATEST,
      select,
    }),
  ]);
  return { current: current.map(summarise), past: past.map(summarise) };
}
