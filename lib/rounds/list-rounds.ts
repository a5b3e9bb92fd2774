import { z } from "zod";
import type { Actor } from "../accounts/actor.ts";
import { requireSeat } from "../groups/access.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import type { Prisma } from "../platform/generated/client.ts";
import { type RoundSummary, summarise, summaryFields } from "./summary.ts";

const PAGE_SIZE = 20;
const pageSchema = z.int("A page is a whole number.").min(1).max(1_000_000);

export interface RoundList {
  /** Drafts, for organisers, and rounds that have not ended. */
  current: RoundSummary[];
  /** One page of those that have, the latest first. */
  past: RoundSummary[];
  hasOlder: boolean;
}

export async function listRounds(actor: Actor, groupId: string, page: number = 1): Promise<RoundList> {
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
      skip: (parseInput(pageSchema, page) - 1) * PAGE_SIZE,
      take: PAGE_SIZE + 1,
      select,
    }),
  ]);
  return {
    current: current.map(summarise),
    past: past.slice(0, PAGE_SIZE).map(summarise),
    hasOlder: past.length > PAGE_SIZE,
  };
}
