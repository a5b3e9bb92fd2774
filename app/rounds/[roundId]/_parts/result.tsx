import type { ReactNode } from "react";
import type { Actor } from "@/lib/accounts/actor";
import type { PublishedRound } from "@/lib/rounds/get-round";
import { DrawSteps } from "../_audit/draw-steps";
import { Evidence } from "../_audit/evidence";
import { SelfCheck } from "../_audit/self-check";
import { Fairness } from "../_fairness/fairness";
import { EveryonesChores } from "./everyones-chores";
import { LaterSplits } from "./later-splits";
import { OwnChores } from "./own-chores";
import { TermsDetails } from "./terms-details";

export function Result({ actor, round }: { actor: Actor; round: PublishedRound }): ReactNode {
  const { record, position } = round;
  return (
    <>
      {position !== null && <OwnChores record={record} position={position} />}
      <EveryonesChores record={record} />
      {record.rota && <LaterSplits terms={record.terms} rota={record.rota} />}
      <div className="stack">
        <SelfCheck
          base={`/rounds/${round.id}`}
          fingerprint={record.fingerprint}
          own={position === null ? null : { roundId: round.id, memberId: round.seat.id }}
        />
        {position !== null && (
          <Fairness
            actor={actor}
            record={record}
            position={position}
            bundle={record.assignments[position] ?? []}
          />
        )}
        <DrawSteps record={record} />
        <TermsDetails round={round} />
        <Evidence actor={actor} round={round} />
      </div>
    </>
  );
}
