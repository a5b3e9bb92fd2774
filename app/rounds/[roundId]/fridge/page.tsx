import "./print.css";
import type { Metadata } from "next";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { pageActor } from "@/app/_server/actor";
import { orNotFound } from "@/app/_server/missing";
import { LocalDays } from "@/app/_ui/dates";
import { PageHeader } from "@/app/_ui/layout/page-frame";
import { durationText, type Period } from "@/lib/common/days";
import { aboutText, byTheirDays, dayText, totalMinutes } from "@/lib/duties/duty-text";
import { type BoardChore, getBoard } from "@/lib/duties/get-board";
import { getRound } from "@/lib/rounds/get-round";
import type { Holder } from "@/lib/rounds/results/holders";
import { periodParam, periodPath, periodQuery } from "../_duties/period-address";
import type { RoundPageProps } from "../round-props";
import { PrintButton } from "./print-button";

export const metadata: Metadata = { title: "Fridge sheet" };

function Boxes({ chores }: { chores: BoardChore[] }): ReactNode {
  return (
    <ul className={`flex flex-col ${chores[0]?.day ? "gap-0.5" : "gap-2"}`}>
      {chores.map(({ id, name, note, done, ...timing }) => (
        <li key={id} className="flex items-start gap-2">
          <span
            role="img"
            aria-label={done ? "Done" : "To do"}
            className="border-ink mt-0.5 flex size-5 shrink-0 items-center justify-center rounded border-2 text-sm font-bold"
          >
            {done && "✓"}
          </span>
          <span>
            <bdi>{name}</bdi> <span className="hint inline-block">{aboutText({ ...timing, day: null })}</span>
            {note && <bdi className="hint block">{note}</bdi>}
          </span>
        </li>
      ))}
    </ul>
  );
}

function Column({
  holder: { name, hasLeft, chores },
  days,
}: {
  holder: Holder<BoardChore>;
  days: Period;
}): ReactNode {
  if (hasLeft && chores.length === 0) return null;
  const minutes = totalMinutes(chores);
  const isDated = chores.some(({ day }) => day);
  return (
    <div className="border-edge flex break-inside-avoid flex-col gap-2 rounded-xl border p-3">
      <h3>
        <bdi>{name}</bdi>
        {hasLeft && " (has left)"}{" "}
        {minutes && <span className="hint inline-block font-normal">{durationText(minutes)}</span>}
      </h3>
      {byTheirDays(chores).map(([day, due]) => (
        <div key={day}>
          {isDated && <h4 className="text-sm font-semibold">{day ? dayText(day, days) : "Any day"}</h4>}
          <Boxes chores={due} />
        </div>
      ))}
      {chores.length === 0 && <p className="text-muted">Nothing this time</p>}
    </div>
  );
}

export default async function FridgePage({ params, searchParams }: RoundPageProps): Promise<ReactNode> {
  const { roundId } = await params;
  const actor = await pageActor(`/rounds/${roundId}/fridge`);
  const round = await orNotFound(getRound(actor, roundId));
  if (round.status !== "published") notFound();
  const { periods, shown, holders } = await getBoard(actor, round, periodParam(await searchParams));
  const sheets = [...holders].filter(([period]) => period >= shown);
  const next = shown + sheets.length;
  return (
    <div data-fridge-sheet className="page print:block print:space-y-5">
      <PageHeader
        title={round.title}
        back={{ href: periodPath(round.id, shown), label: "Back to the round" }}
      >
        <bdi>{round.group.name}</bdi>
      </PageHeader>
      <div className="flex flex-wrap gap-2 print:hidden">
        <PrintButton />
        {next < periods.length && (
          <Link href={periodQuery(next)} prefetch={false} className="button">
            Later periods
          </Link>
        )}
      </div>
      {sheets.map(([period, people]) => (
        <section key={period} className="break-inside-avoid">
          <h2 className="mb-2 break-after-avoid">
            <LocalDays period={periods[period]!} />
          </h2>
          <div className="grid grid-cols-[repeat(auto-fit,minmax(10rem,1fr))] gap-2">
            {people.map((holder) => (
              <Column key={holder.id} holder={holder} days={periods[period]!} />
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
