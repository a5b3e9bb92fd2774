import type { ReactNode } from "react";
import { AutoRefresh } from "@/app/_ui/auto-refresh";
import { LocalTime } from "@/app/_ui/dates";
import { EmptyState } from "@/app/_ui/layout/empty-state";
import type { Actor } from "@/lib/accounts/actor";
import { beaconTime } from "@/lib/audit/quicknet";
import { now } from "@/lib/platform/clock";
import { getDrawProgress } from "@/lib/rounds/drawing/draw-progress";
import type { RunningRound } from "@/lib/rounds/get-round";

/** A beacon takes a moment to reach the relays, and the server a few tries to notice. */
const OVERDUE_AFTER_MS = 20_000;

function Waiting({
  beacon,
  percent,
}: Pick<RunningRound["terms"], "beacon"> & { percent: number }): ReactNode {
  if (!beacon || percent > 0) {
    return (
      <EmptyState
        title="The draw is under way"
        action={<progress aria-label="Progress of the draw" max={100} value={percent} className="w-56" />}
      >
        Rankings are frozen. The assignments appear here by themselves.
      </EmptyState>
    );
  }
  const due = beaconTime(beacon.round);
  if (now().getTime() - due.getTime() < OVERDUE_AFTER_MS) {
    return (
      <EmptyState title="Waiting for the public random number">
        Rankings are frozen. The draw uses a number from drand, a public service that nobody here can steer.
        It is due on <LocalTime at={due} withTime />, and the assignments then appear here by themselves.
      </EmptyState>
    );
  }
  return (
    <EmptyState title="The public random number is late">
      It was due on <LocalTime at={due} withTime />, but this server has not been able to get it from drand
      yet. The server keeps trying, and will use no other number. Rankings stay frozen meanwhile. If it lasts,
      ask whoever runs the server to check its internet connection.
    </EmptyState>
  );
}

export async function Drawing({ actor, round }: { actor: Actor; round: RunningRound }): Promise<ReactNode> {
  return (
    <>
      <AutoRefresh seconds={round.seat.role === "organiser" ? 1 : 2 + round.terms.members.length / 100} />
      <Waiting beacon={round.terms.beacon} percent={await getDrawProgress(actor, round.id)} />
    </>
  );
}
