import type { ReactNode } from "react";
import { ConfirmButton } from "@/app/_ui/forms/confirm-button";
import { Notice } from "@/app/_ui/layout/notice";
import type { Actor } from "@/lib/accounts/actor";
import { getStandingRanking } from "@/lib/rounds/ballots/standing-ranking";
import { removeStandingRankingAction } from "./actions";

export function HeldBackNotice(): ReactNode {
  return (
    <Notice tone="warning">
      Your standing ranking was not put in, because this round lets others see the rankings after the draw.
      Whether to rank in it is up to you.
    </Notice>
  );
}

interface StandingRankingProps {
  actor: Actor;
  groupId: string;
  /** Shown beside a round whose terms kept it out. */
  heldBack?: boolean;
}

/** Nothing, unless she has left a standing ranking in this group. */
export async function StandingRanking({
  actor,
  groupId,
  heldBack,
}: StandingRankingProps): Promise<ReactNode> {
  if (!(await getStandingRanking(actor, groupId))) return null;
  return (
    <section
      aria-label="Standing ranking"
      className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2"
    >
      {heldBack && <HeldBackNotice />}
      <p className="hint grow basis-64">
        You have a standing ranking. It is put in for you in each new round that keeps rankings private.
      </p>
      <ConfirmButton
        label="Stop using it"
        question="Remove your standing ranking?"
        confirm="Remove it"
        action={removeStandingRankingAction.bind(null, groupId)}
      >
        You will rank each new round yourself. It still counts in rounds that are already open.
      </ConfirmButton>
    </section>
  );
}
