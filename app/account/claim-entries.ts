import { z } from "zod";
import { recall, remember, unclaimedKeys } from "@/app/_ui/browser-store";
import { keptSchema } from "@/app/rounds/[roundId]/_audit/kept-receipts";
import type { Claims } from "@/lib/people/get-claims";

const costsSchema = z.record(z.string(), z.string());

function ownReceipts(key: string, { seats, rounds, seals }: Claims): z.infer<typeof keptSchema> | null {
  const [, roundId = "", seatId = ""] = key.split("/");
  const kept = recall(`unclaimed/${key}`, keptSchema);
  if (!kept || seats.includes(seatId) || rounds[seatId]?.includes(roundId)) return kept;
  // Several accounts may have ranked in this seat, so only a ballot known to be hers counts.
  const own = [kept.acknowledged, ...kept.sent].find((receipt) => receipt && seals.includes(receipt.seal));
  return own ? { acknowledged: own, sent: [] } : null;
}

/** Gives her back what the first release stored for her, and drops the rest. Answers with the rounds of her receipts. */
export function claimEntries(claims: Claims): string[] {
  const rounds: string[] = [];
  for (const key of unclaimedKeys()) {
    const [kind, id = ""] = key.split("/");
    const own =
      kind === "receipts"
        ? ownReceipts(key, claims)
        : claims.seats.includes(id) && recall(`unclaimed/${key}`, costsSchema);
    remember(`unclaimed/${key}`, null);
    // Whatever she has stored since is newer.
    if (own && !recall(key, z.unknown()) && remember(key, own) && kind === "receipts") rounds.push(id);
  }
  return rounds;
}
