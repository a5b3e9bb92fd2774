import Link from "next/link";
import type { ReactNode } from "react";
import { LocalTime } from "@/app/_ui/local-time";
import { listed } from "@/app/_ui/words";
import type { RoundSummary } from "@/lib/rounds/summary";

function Standing({ round }: { round: RoundSummary }): ReactNode {
  switch (round.status) {
    case "draft":
      return <span className="badge">Draft</span>;
    case "open":
      if (round.own?.ranked === false) return <span className="button button-primary">Rank now</span>;
      return <span className="badge badge-accent">{round.own ? "Ranked" : "Open"}</span>;
    case "closed":
      return <span className="badge badge-warn">Drawing</span>;
    case "cancelled":
      return <span className="badge">Cancelled</span>;
    case "published":
      return <span className="badge">Published</span>;
  }
}

function OwnView({ round, showGroup }: { round: RoundSummary; showGroup?: boolean }): ReactNode {
  return (
    <>
      {showGroup ? <bdi>{round.group.name}</bdi> : <LocalTime at={round.at} />}
      {round.status === "open" && round.deadline && (
        <>
          {" "}
          · Closes <LocalTime at={round.deadline} withTime />
        </>
      )}
      {ownChoresNote(round)}
    </>
  );
}

export function ownChoresNote({ status, own }: RoundSummary): string {
  return status === "published" && own ? ` · Yours: ${listed(own.chores, 3) || "nothing"}` : "";
}

interface RoundRowsProps<Round> {
  rounds: Round[];
  showGroup?: boolean;
  /** What to do next with each, in place of its standing. */
  action?: string;
  /** The line under each title, in place of the usual one. */
  describe?: (round: Round) => ReactNode;
}

export function RoundRows<Round extends RoundSummary>({
  rounds,
  showGroup,
  action,
  describe,
}: RoundRowsProps<Round>): ReactNode {
  return (
    <ul className="rows">
      {rounds.map((round) => (
        <li key={round.id}>
          <Link
            href={`/rounds/${round.id}${round.status === "open" && round.own?.ranked === false ? "/rank" : ""}`}
            className="row group rounded-2xl"
          >
            <span className="min-w-0">
              <bdi className="font-medium group-hover:underline">{round.title}</bdi>
              <span className="hint block">
                {describe ? describe(round) : <OwnView round={round} showGroup={showGroup} />}
              </span>
            </span>
            {action ? <span className="button button-primary">{action}</span> : <Standing round={round} />}
          </Link>
        </li>
      ))}
    </ul>
  );
}
