import Link from "next/link";
import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import type { Actor } from "@/lib/accounts/actor";
import { getBoard } from "@/lib/duties/get-board";
import { listOffers } from "@/lib/duties/list-offers";
import { getCastBallot } from "@/lib/rounds/ballots/own-ballot";
import type { PublishedRound } from "@/lib/rounds/get-round";
import { splitsOf } from "@/lib/rounds/results/holders";
import { LeftOutNotice } from "../../_shared/left-out-notice";
import { DrawSteps } from "../_audit/draw-steps";
import { Evidence, selfCheckTarget } from "../_audit/evidence";
import { SelfCheck } from "../_audit/self-check";
import { CopyAsText } from "../_duties/copy-as-text";
import { HolderList } from "../_duties/holder-list";
import { JoiningAndLeaving } from "../_duties/joining-and-leaving";
import { IncomingOffers, OutgoingOffers } from "../_duties/offer-list";
import { periodQuery } from "../_duties/period-address";
import { PeriodBadge, Progress } from "../_duties/period-status";
import { RotaGrid } from "../_duties/rota-grid";
import { Unclaimed } from "../_duties/unclaimed";
import { WhoDoesWhat } from "../_duties/who-does-what";
import { Fairness } from "../_fairness/fairness";
import { OwnChores } from "./own-chores";
import { TermsDetails } from "./terms-details";

interface ResultProps {
  actor: Actor;
  round: PublishedRound;
  period?: number;
}

export async function Result({ actor, round, period }: ResultProps): Promise<ReactNode> {
  const { record, position } = round;
  const [board, offers, cast] = await Promise.all([
    getBoard(actor, round, period),
    listOffers(actor, round.id),
    getCastBallot(actor, round.id),
  ]);
  const { shown, periods, today } = board;
  const days = periods[shown]!;
  const holders = board.holders.get(shown) ?? [];
  const own = holders.find(({ id }) => id === round.seat.id)?.chores ?? [];
  const split = splitsOf(record)[shown] ?? [];
  const ballot = cast?.receipt.member === round.seat.id ? cast : null;
  const dueToday = holders.flatMap(({ name, chores }) =>
    chores.filter(({ day }) => day === today).map((chore) => ({ ...chore, holder: name })),
  );
  const traded = holders.some(({ chores }) => chores.some(({ from }) => from !== undefined));
  return (
    <>
      <IncomingOffers offers={offers} />
      <div className="stack">
        <p className="flex flex-wrap items-center gap-x-3 gap-y-1 font-medium">
          <LocalDays period={days} />
          <PeriodBadge days={days} today={today} />
          {record.rota && (
            <span className="hint font-normal">{`Period ${shown + 1} of ${periods.length}`}</span>
          )}
        </p>
        <OwnChores round={round} split={split} ballot={ballot} chores={own} offers={offers} today={today} />
      </div>
      <OutgoingOffers offers={offers} />
      {holders.some(({ hasLeft }) => hasLeft) && (
        <Unclaimed actor={actor} roundId={round.id} period={shown} />
      )}
      {dueToday.length > 0 && (
        <section aria-labelledby="due-today" className="stack">
          <h2 id="due-today">Who does what today</h2>
          <WhoDoesWhat chores={dueToday} />
        </section>
      )}
      <div className="stack">
        <HolderList holders={holders} days={days}>
          <Progress holders={holders} />
        </HolderList>
        <LeftOutNotice terms={record.terms} period={periods[0]} />
        <div className="flex flex-wrap gap-2">
          <CopyAsText title={round.title} days={days} holders={holders} />
          <Link href={`/rounds/${round.id}/fridge${periodQuery(shown)}`} prefetch={false} className="button">
            Fridge sheet
          </Link>
          <Link href="/calendar" prefetch={false} className="button">
            Add to my calendar
          </Link>
        </div>
      </div>
      {record.rota && (
        <RotaGrid {...board}>
          <JoiningAndLeaving seat={round.seat} />
        </RotaGrid>
      )}
      <div className="stack">
        {traded && <p className="hint">What follows is about the draw, before any chore changed hands.</p>}
        <SelfCheck {...selfCheckTarget(round, cast)} />
        {position !== null && (
          <Fairness ballot={ballot} record={record} position={position} bundle={split[position] ?? []} />
        )}
        <DrawSteps record={record} />
        <TermsDetails round={round} />
        <Evidence actor={actor} round={round} ranked={cast !== null} />
      </div>
    </>
  );
}
