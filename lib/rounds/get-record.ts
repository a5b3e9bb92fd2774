import type { Actor } from "../accounts/actor.ts";
import type { RoundRecord } from "../audit/record.ts";
import { EvenhandError } from "../error.ts";
import { notFound } from "../input.ts";
import { database } from "../platform/database.ts";
import { requireRoundOrBallot } from "./access.ts";
import { storedRecord } from "./stored.ts";

export async function getRecord(actor: Actor, id: string): Promise<RoundRecord> {
  const { roundId } = await requireRoundOrBallot(actor, id);
  const { record, status } = await database().round.findUniqueOrThrow({
    where: { id: roundId },
    select: { record: true, status: true },
  });
  if (record !== null) return storedRecord(record);
  // A discarded draft.
  if (status === "cancelled") throw notFound("round");
  throw new EvenhandError("conflict", "This round has not ended, so it has no record yet.");
}
