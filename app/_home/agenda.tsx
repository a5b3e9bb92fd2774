import Link from "next/link";
import type { ReactNode } from "react";
import { LocalDays } from "@/app/_ui/dates";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import { listed } from "@/app/_ui/words";
import { IncomingOffers, OutgoingOffers } from "@/app/rounds/[roundId]/_duties/offer-list";
import { periodPath } from "@/app/rounds/[roundId]/_duties/period-address";
import { TickList } from "@/app/rounds/[roundId]/_duties/tick-list";
import { WhoDoesWhat } from "@/app/rounds/[roundId]/_duties/who-does-what";
import { RoundRows } from "@/app/rounds/_shared/round-rows";
import type { Batch, Batches } from "@/lib/duties/batches";
import { aboutText, byTheirDays, dayHeading } from "@/lib/duties/duty-text";
import type { Agenda } from "@/lib/duties/get-agenda";
import type { RoundSummary } from "@/lib/rounds/summary";

function Rounds({
  title,
  rounds,
  action,
}: {
  title: string;
  rounds: RoundSummary[];
  action?: string;
}): ReactNode {
  if (rounds.length === 0) return null;
  return (
    <section aria-label={title} className="stack">
      <h2>{title}</h2>
      <RoundRows rounds={rounds} showGroup action={action} />
    </section>
  );
}

interface ChoresProps {
  title: string;
  of: Batches;
  list: (batch: Batch) => ReactNode;
}

function Chores({ title, of: { batches, cut }, list }: ChoresProps): ReactNode {
  if (batches.length === 0) return null;
  return (
    <section aria-label={title} className="stack">
      <h2>{title}</h2>
      {batches.map((batch) => (
        <div key={`${batch.round.id} ${batch.period}`} className="flex flex-col gap-2">
          <p>
            <Link href={periodPath(batch.round.id, batch.period)} prefetch={false} className="link">
              <bdi>{batch.round.title}</bdi>
            </Link>
            <span className="hint block">
              <bdi>{batch.round.group.name}</bdi> · <LocalDays period={batch.days} />
            </span>
          </p>
          {list(batch)}
        </div>
      ))}
      {cut && <p className="hint">There are more than fit here. Each round’s page lists them all.</p>}
    </section>
  );
}

function names({ chores, today }: Batch): ReactNode {
  if (!chores.some((chore) => aboutText(chore)))
    return <p className="rows row">{listed(chores.map(({ name }) => name))}</p>;
  return (
    <dl className="rows">
      {byTheirDays(chores).map(([day, due]) => (
        <div key={day} className="row flex-col items-start gap-0">
          <dt className="hint font-semibold">{dayHeading(day, today)}</dt>
          {due.map((chore) => (
            <dd key={chore.id}>
              <bdi>{chore.name}</bdi> <span className="hint">{aboutText({ ...chore, day: null })}</span>
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

function isClear({ toRank, toDraw, offers, current, late }: Agenda): boolean {
  const undone = [current, late].some(
    ({ batches, cut }) => cut || batches.some(({ chores }) => chores.some(({ done }) => !done)),
  );
  return !undone && toRank.length + toDraw.length === 0 && !offers.some(({ incoming }) => incoming);
}

export function AgendaSections({ agenda }: { agenda: Agenda }): ReactNode {
  const { offers } = agenda;
  const isDated = agenda.soon.batches.some(({ chores }) => chores.some(({ day }) => day));
  function boxes({ round, chores, today }: Batch): ReactNode {
    return <TickList roundId={round.id} chores={chores} offers={offers} today={today} />;
  }
  return (
    <>
      <Rounds title="To rank" rounds={agenda.toRank} />
      <IncomingOffers offers={offers} />
      <Rounds title="Everybody has ranked" rounds={agenda.toDraw} action="Go to the draw" />
      <Chores title="Your chores now" of={agenda.current} list={boxes} />
      <Chores title="Left over" of={agenda.late} list={boxes} />
      {/* Below the boxes, so that the last tick moves nothing from under a finger. */}
      {isClear(agenda) && (
        <EmptyState title="Nothing to do right now">
          New rounds, chores and offers will appear here.
        </EmptyState>
      )}
      <Chores
        title="The others today"
        of={agenda.others}
        list={({ chores }) => <WhoDoesWhat chores={chores} />}
      />
      <Chores title="Needs someone" of={agenda.unclaimed} list={names} />
      <OutgoingOffers offers={offers} />
      <Chores title={isDated ? "Coming up" : "Starting soon"} of={agenda.soon} list={names} />
      <Rounds title="Waiting for the draw" rounds={agenda.waiting} />
    </>
  );
}
