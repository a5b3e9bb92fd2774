import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/layout/disclosure";
import { guaranteeOf } from "@/lib/allocation/rule";
import { tiersOf } from "@/lib/allocation/ranking";
import type { Guarantee } from "@/lib/allocation/types";
import type { PublishedRecord } from "@/lib/audit/record";
import { hasShares, type Terms } from "@/lib/audit/terms";
import type { OwnBallot } from "@/lib/rounds/ballots/own-ballot";
import { timesFairShare } from "../../_shared/guarantee-words";
import { LoadCalculatorToggle } from "./load-calculator-toggle";
import { RankingPicture } from "./ranking-picture";

interface FairnessProps {
  /** The one that she cast for this place. */
  ballot: OwnBallot | null;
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

export function Fairness({ ballot, record, position, bundle }: FairnessProps): ReactNode {
  const { terms } = record;
  const { chores, members, mechanism } = terms;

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
