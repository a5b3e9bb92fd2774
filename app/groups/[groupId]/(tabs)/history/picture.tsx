import Link from "next/link";
import type { ReactNode } from "react";
import { LocalTime } from "@/app/_ui/dates";
import { counted } from "@/app/_ui/words";
import type { HistoryPicture, RoundColumn } from "@/lib/history/get-history-picture";
import { ChoreGrid } from "./chore-grid";

const TILE = "flex flex-col items-center justify-center rounded-lg px-1.5";
const MOST_TILES = 4;
const SHADES = ["bg-accent/15", "bg-accent/35", "bg-accent text-on-accent"];

function Holders({
  round,
  choreId,
  focusId,
}: {
  round: RoundColumn;
  choreId: string;
  focusId: string;
}): ReactNode {
  const holders = round.holders[choreId];
  if (!holders) return <span className="sr-only">Not in this round</span>;
  const periods = [...new Set(holders.map(({ period }) => period))];
  return (
    <div className="flex items-center gap-px">
      {periods.map((period) => {
        const people = holders
          .filter((holder) => holder.period === period)
          .sort((one, other) => Number(other.id === focusId) - Number(one.id === focusId));
        return (
          <div key={period} className="flex grow flex-col gap-px">
            {people.slice(0, MOST_TILES).map(({ id, name, times }, place) => (
              <span
                key={id}
                className={`${TILE} ${people.length > 1 ? "min-h-6" : "min-h-9"} ${id === focusId ? "bg-accent text-on-accent" : "bg-sunk"}`}
              >
                <span className="flex max-w-28 items-baseline gap-1 whitespace-nowrap">
                  {period > 0 && place === 0 && <span className="text-xs">then </span>}
                  <bdi title={name} className="truncate">
                    {name}
                  </bdi>
                  {times > 1 && <span className="text-xs"> × {times}</span>}
                </span>
              </span>
            ))}
            {people.length > MOST_TILES && (
              <span className="hint whitespace-nowrap">and {people.length - MOST_TILES} more</span>
            )}
          </div>
        );
      })}
      {round.periods > periods.length && (
        <span className="hint ps-1 whitespace-nowrap">{round.periods - periods.length} more</span>
      )}
    </div>
  );
}

function Times({ times, most }: { times: number; most: number }): ReactNode {
  const shade = SHADES[Math.ceil((times / Math.max(most, SHADES.length)) * SHADES.length) - 1];
  return <span className={`${TILE} min-h-9 tabular-nums ${shade ?? "text-muted"}`}>{times}</span>;
}

export function Picture({ picture, timeZone }: { picture: HistoryPicture; timeZone: string }): ReactNode {
  const { chores, members, rounds, totals, focusId } = picture;
  if (chores.length === 0) return null;
  const most = Math.max(...members.flatMap(({ times }) => chores.map(({ id }) => times[id] ?? 0)));
  const cuts = [
    totals.chores > chores.length && `${chores.length} of ${counted(totals.chores, "chore")}`,
    totals.members > members.length &&
      `${members.length} of the ${counted(totals.members, "member")} who had them`,
  ].filter(Boolean);
  return (
    <section className="stack">
      <div>
        <h2>Who has had what</h2>
        {cuts.length > 0 && (
          <p className="hint">
            This shows {cuts.join(", and ")}. Filter by a member or a chore to see others.
          </p>
        )}
      </div>
      <ChoreGrid
        title="Round by round"
        note={
          totals.rounds > rounds.length
            ? `The last ${rounds.length} draws, the latest first.`
            : "The latest first."
        }
        chores={chores}
        columns={rounds}
        heading={(round) => (
          <Link href={`/rounds/${round.id}`} title={round.title} className="link whitespace-nowrap">
            <span className="sr-only">{round.title}, </span>
            <LocalTime at={round.endedAt} timeZone={timeZone} />
          </Link>
        )}
        cell={(round, choreId) => <Holders {...{ round, choreId, focusId }} />}
      />
      <ChoreGrid
        title="How often"
        note={`Over ${counted(totals.rounds, "draw")}. A rota counts with all its periods.`}
        chores={chores}
        columns={members}
        heading={({ name }) => (
          <bdi title={name} className="mx-auto block max-w-24 truncate">
            {name}
          </bdi>
        )}
        cell={({ times }, choreId) => <Times times={times[choreId] ?? 0} most={most} />}
      />
    </section>
  );
}
