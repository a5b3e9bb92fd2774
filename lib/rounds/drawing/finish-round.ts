import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import { enqueue } from "../../platform/jobs/enqueue.ts";
import { FINISH_ROUND, type RoundPayload } from "../jobs.ts";
import { heldTerms, holdRound, isPastDeadline } from "../moves.ts";
import { freezeBallots } from "./close-round.ts";
import { drawAside } from "./draw-aside.ts";
import { publishRound } from "./publish-round.ts";

/** Does whatever is due, which is nothing if the round has ended or its group is gone. */
export async function finishRound({ roundId }: RoundPayload): Promise<void> {
  if (await database().round.count({ where: { id: roundId, status: "open" } })) await closeIfDue(roundId);
  await publishRound(roundId, null, drawAside);
}

async function closeIfDue(roundId: string): Promise<void> {
  await database().$transaction(async (transaction) => {
    const round = await holdRound(transaction, roundId);
    if (round.status !== "open") return;
    const terms = await heldTerms(transaction, round);
    if (isPastDeadline(terms, now())) return freezeBallots(transaction, round, terms, null);
    // The job came early by this server's clock.
    if (terms.deadline)
      await enqueue(transaction, FINISH_ROUND, { roundId }, { at: new Date(terms.deadline) });
  });
}
