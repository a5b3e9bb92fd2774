import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { counted } from "@/app/_ui/words";
import { timesFairShare } from "@/app/rounds/_shared/mechanism-words";
import type { Actor } from "@/lib/accounts/actor";
import { guaranteeOf } from "@/lib/allocation/guarantee";
import { tiersOf } from "@/lib/allocation/ranking";
import type { PublishedRecord } from "@/lib/audit/record";
import { getOwnBallot } from "@/lib/rounds/get-own-ballot";
import { LoadCalculatorToggle } from "./load-calculator-toggle";
import { RankingPicture } from "./ranking-picture";

interface FairnessProps {
  actor: Actor;
  record: PublishedRecord;
  position: number;
  bundle: number[];
}

function guaranteeSentence({ terms, ballots }: PublishedRecord, position: number): string {
  const { fraction } = guaranteeOf(terms.mechanism, terms.members.length, terms.chores.length);
  if ("byMember" in terms.mechanism) {
    return "Your number of chores followed your share, and you got your favourites of what was left. With unequal shares, no limit on a load is promised.";
  }
  if (!fraction) return "This method promised no limit on your load in a single draw.";
  if (fraction.numerator <= fraction.denominator) return "You were guaranteed no more than your fair share.";
  const limit = `at most ${timesFairShare(fraction)} your fair share`;
  return ballots[position]
    ? `You were guaranteed ${limit}, however heavy each chore feels to you, so long as your ranking says which are heavier.`
    : `A ranking would have guaranteed you ${limit}; without one, the draw took you to mind all ${counted(terms.chores.length, "chore")} equally.`;
}

export async function Fairness({ actor, record, position, bundle }: FairnessProps): Promise<ReactNode> {
  const { chores, members, round } = record.terms;
  const ballot = await getOwnBallot(actor, round.id);
  const tiers = tiersOf(ballot?.ranking ?? [], chores.length);
  return (
    <Disclosure summary="Was it fair to me?">
      {ballot && <RankingPicture chores={chores} tiers={tiers} bundle={bundle} />}
      <p>{guaranteeSentence(record, position)}</p>
      <LoadCalculatorToggle
        memberId={members[position]?.id ?? ""}
        memberCount={members.length}
        chores={chores}
        tiers={tiers}
        bundle={bundle}
      />
    </Disclosure>
  );
}
