import type { ActionResult } from "@/app/_ui/forms/actions";
import { makeReceipt } from "@/lib/audit/ballot";
import { hashTerms, randomHex32 } from "@/lib/audit/hash";
import type { Terms } from "@/lib/audit/terms";
import { ballotMaker, type Sorting } from "@/lib/rounds/ballots/sorting";
import { keepAcknowledged, keepSent } from "../_audit/kept-receipts";
import { submitBallotAction } from "../actions";

/** Seals the ranking here, against the terms as shown, so that a later check need not trust the server's copy. */
export async function castBallot(
  terms: Terms,
  memberId: string,
  { sorting, useInFuture }: { sorting: Sorting; useInFuture: boolean },
): Promise<ActionResult<unknown>> {
  const ballot = ballotMaker(terms.chores)(sorting);
  const receipt = makeReceipt({
    round: terms.round.id,
    termsHash: hashTerms(terms),
    member: memberId,
    ranking: ballot.ranking,
    salt: randomHex32(),
    nonce: randomHex32(),
  });
  const { round, termsHash, ranking, salt, nonce } = receipt;
  keepSent(receipt);
  const result = await submitBallotAction(round, {
    termsHash,
    ranking,
    salt,
    nonce,
    piles: ballot.piles,
    useInFuture,
  });
  if (result.ok) keepAcknowledged(receipt);
  return result;
}
