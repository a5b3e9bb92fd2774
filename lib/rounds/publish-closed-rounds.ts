import { database } from "../platform/database.ts";
import { publishRound } from "./publish-round.ts";

/** Finishes the rounds that a server left between the close and publication when it stopped. */
export async function publishClosedRounds(): Promise<void> {
  const rounds = await database().round.findMany({
    where: { status: "closed" },
    orderBy: { closedAt: "asc" },
    select: { id: true },
  });
  for (const round of rounds) await publishRound(round.id);
}
