import type { ReactNode } from "react";
import { Disclosure } from "@/app/_ui/disclosure";
import { HashList } from "@/app/_ui/hash-list";
import type { Actor } from "@/lib/accounts/actor";
import type { PublishedRound } from "@/lib/rounds/get-round";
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
        {position !== null && (
          <Fairness
            actor={actor}
            record={record}
            position={position}
            bundle={record.assignments[position] ?? []}
          />
        )}
        <Disclosure summary="How do I know the draw was honest?">
          <p className="text-muted">
            The server committed to a secret before anyone ranked. Each ballot then added a random number from
            its owner’s browser. Together they made the seed, which decided all the luck in this draw. No
            ranking fed into it.
          </p>
          <HashList
            hashes={{
              Secret: record.secret,
              Seed: record.seed,
              "Fingerprint of the record": record.fingerprint,
            }}
          />
        </Disclosure>
        <TermsDetails round={round} />
      </div>
    </>
  );
}
