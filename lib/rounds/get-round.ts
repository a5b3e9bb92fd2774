import type { Actor } from "../accounts/actor.ts";
import type { PublishedRecord, RoundRecord } from "../audit/record.ts";
import type { Terms } from "../audit/terms.ts";
import { EvenhandError } from "../common/error.ts";
import { notFound } from "../common/input.ts";
import type { Seat } from "../groups/access.ts";
import { database } from "../platform/database.ts";
import { requireRound, requireRoundOrBallot } from "./access.ts";
import { type Plan, planSchema } from "./planning/plan.ts";
import { loadReaders, type Reader } from "./readers.ts";
import { type ChangedSeat, loadChangedSeats } from "./seat-changes.ts";
import { frozen, storedRecord, storedTerms } from "./stored.ts";

interface RoundHead {
  id: string;
  title: string;
  group: { id: string; name: string };
  seat: Seat;
}

export interface OpenedRound extends RoundHead {
  terms: Terms;
  termsHash: string;
  /** The caller's index among the terms' members, if she takes part. */
  position: number | null;
  /** Who may see the rankings after the draw. */
  readers: Reader[];
  changedSeats: ChangedSeat[];
}

export type DraftRound = RoundHead & { status: "draft"; plan: Plan };
export type RunningRound = OpenedRound & { status: "open" | "closed" };
export type PublishedRound = OpenedRound & { status: "published"; record: PublishedRecord };
export type CancelledRound = OpenedRound & { status: "cancelled"; record: RoundRecord };
export type RoundView = DraftRound | RunningRound | PublishedRound | CancelledRound;

/** What anyone in the group may know of a round. It reads neither a ranking nor the secret's column. */
export async function getRound(actor: Actor, roundId: string): Promise<RoundView> {
  const { roundId: id, seat } = await requireRound(actor, roundId);
  const { status, title, group, ...row } = await database().round.findUniqueOrThrow({
    where: { id },
    select: {
      status: true,
      title: true,
      plan: true,
      terms: true,
      termsHash: true,
      record: true,
      group: { select: { id: true, name: true } },
    },
  });
  const head = { id, title, group, seat };
  if (status === "draft") return { ...head, status, plan: planSchema.parse(row.plan) };
  if (row.terms === null) throw notFound("round");

  const terms = storedTerms(row.terms);
  const position = terms.members.findIndex((member) => member.id === seat.id);
  const [readers, changedSeats] = await Promise.all([loadReaders(terms), loadChangedSeats(terms)]);
  const opened = {
    ...head,
    terms,
    termsHash: frozen(row.termsHash),
    position: position < 0 ? null : position,
    readers,
    changedSeats,
  };
  if (status === "open" || status === "closed") return { ...opened, status };

  const record = storedRecord(row.record);
  return record.status === "published"
    ? { ...opened, status: "published", record }
    : { ...opened, status: "cancelled", record };
}

export async function getRecord(actor: Actor, id: string): Promise<RoundRecord> {
  const { roundId } = await requireRoundOrBallot(actor, id);
  const { record, status } = await database().round.findUniqueOrThrow({
    where: { id: roundId },
    select: { record: true, status: true },
  });
  if (record !== null) return storedRecord(record);
  // A discarded draft.
  if (status === "cancelled") throw notFound("round");
  throw new EvenhandError("conflict", "This round has not ended, so it has no record yet.");
}
