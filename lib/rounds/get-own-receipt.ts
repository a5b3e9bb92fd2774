import type { Actor } from "../accounts/actor.ts";
import type { Receipt } from "../audit/receipt.ts";
import { EvenhandError } from "../error.ts";
import { getOwnBallot } from "./get-own-ballot.ts";

export async function getOwnReceipt(actor: Actor, roundId: string): Promise<Receipt> {
  const ballot = await getOwnBallot(actor, roundId);
  if (!ballot)
    throw new EvenhandError("not-found", "You have no ballot in this round, so there is no receipt.");
  return ballot.receipt;
}
