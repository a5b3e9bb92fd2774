import type { ActionResult } from "@/app/_ui/action-result";
import { normaliseRanking } from "@/lib/allocation/ranking";
import { randomHex32 } from "@/lib/audit/hash";
import { makeReceipt } from "@/lib/audit/receipt";
import { hashTerms, type Terms } from "@/lib/audit/terms";
import { keepAcknowledged, keepSent } from "../_audit/kept-receipts";
import { submitBallotAction } from "../actions";
import { pileSizes, rankingOf, type Sorting } from "./sorting";

/** Seals the ranking here, against the terms as shown, so that a later check need not trust the server's copy. */
export async function castBallot(
  terms: Terms,
  memberId: string,
  sorting: Sorting,
): Promise<ActionResult<unknown>> {
  const receipt = makeReceipt({
    round: terms.round.id,
    termsHash: hashTerms(terms),
    member: memberId,
    ranking: normaliseRanking(rankingOf(sorting), terms.chores.length),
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
    piles: pileSizes(sorting),
  });
  if (result.ok) keepAcknowledged(receipt);
  return result;
}
