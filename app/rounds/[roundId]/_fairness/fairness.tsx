import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { timesFairShare } from "@/app/rounds/_shared/mechanism-words";
import type { Actor } from "@/lib/accounts/actor";
import { guaranteeOf } from "@/lib/allocation/guarantee";
import { tiersOf } from "@/lib/allocation/ranking";
import type { Guarantee } from "@/lib/allocation/types";
import type { PublishedRecord } from "@/lib/audit/record";
import type { Terms } from "@/lib/audit/terms";
import { hasShares } from "@/lib/audit/terms.ts";
import { getOwnBallot } from "@/lib/rounds/get-own-ballot";
import { LoadCalculatorToggle } from "./load-calculator-toggle";
import { RankingPicture } from "./ranking-picture";

interface FairnessProps {
  actor: Actor;
  record: PublishedRecord;
  position: number;
  bundle: number[];
}

function guaranteeSentence(terms: Terms, limit: Guarantee["fraction"], ranked: boolean): string {
  if (hasShares(terms)) {
    return `Your number of chores followed your share${ranked ? ", and you got your favourites of what was left" : ""}. With unequal shares, no limit on a load is promised.`;
  }
  if (!limit) return "This method promised no limit on your load in a single draw.";
  const most =
    limit.numerator <= limit.denominator
      ? "no more than your fair share"
      : `at most ${timesFairShare(limit)} your fair share`;
  return ranked
    ? `You were guaranteed ${most}, so long as your ranking was honest and tied only chores that you mind equally. Otherwise you may have got more.`
    : `You did not rank, so the promise of ${most} holds only if you mind all the chores equally.`;
}

export async function Fairness({ actor, record, position, bundle }: FairnessProps): Promise<ReactNode> {
  const { terms } = record;
  const { chores, members, mechanism } = terms;
  const ballot = await getOwnBallot(actor, terms.round.id);
  const tiers = tiersOf(ballot?.ranking ?? [], chores.length);
  const limit = guaranteeOf(mechanism, members.length, chores.length).fraction;
  const isAnothers = !ballot && !!record.ballots[position];
  return (
    <Disclosure summary="Was it fair to me?">
      {ballot && <RankingPicture chores={chores} tiers={tiers} bundle={bundle} />}
      <p>
        {isAnothers
          ? "The ranking for your place came from the account that held it before you, so the draw promised you nothing."
          : guaranteeSentence(terms, limit, !!ballot)}
        {terms.pinned && " Pinned chores were not in the draw, and are not counted here."}
      </p>
      <LoadCalculatorToggle
        memberId={members[position]?.id ?? ""}
        memberCount={members.length}
        chores={chores}
        tiers={tiers}
        bundle={bundle}
        ranked={!!ballot}
        limit={isAnothers ? null : limit}
        unequalShares={hasShares(terms)}
      />
    </Disclosure>
  );
}
