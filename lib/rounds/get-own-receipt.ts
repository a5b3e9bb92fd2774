import type { Actor } from "../accounts/actor.ts";
import type { Receipt } from "../audit/receipt.ts";
import { EvenhandError } from "../error.ts";
import { requireRoundOrBallot } from "./access.ts";
import { findOwnBallot } from "./get-own-ballot.ts";

/** Of the ballot that her account cast, whatever has become of the seat since. */
export async function findOwnReceipt(actor: Actor, id: string): Promise<Receipt | null> {
  const { roundId } = await requireRoundOrBallot(actor, id);
  return (await findOwnBallot(actor, { roundId }))?.receipt ?? null;
}

export async function getOwnReceipt(actor: Actor, roundId: string): Promise<Receipt> {
  const receipt = await findOwnReceipt(actor, roundId);
  if (!receipt)
    throw new EvenhandError("not-found", "You have no ballot in this round, so there is no receipt.");
  return receipt;
}
