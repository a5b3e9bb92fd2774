import type { Actor } from "../accounts/actor.ts";
import type { RoundRecord } from "../audit/record.ts";
import { EvenhandError } from "../error.ts";
import { getRound } from "./get-round.ts";

export async function getRecord(actor: Actor, roundId: string): Promise<RoundRecord> {
  const round = await getRound(actor, roundId);
  if (!("record" in round))
    throw new EvenhandError("conflict", "This round has not ended, so it has no record yet.");
  return round.record;
}
