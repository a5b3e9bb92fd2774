import { now } from "../platform/clock.ts";
import type { Transaction } from "../platform/database.ts";

export const ACTIVITY_KINDS = [
  "group-created",
  "group-renamed",
  "member-invited",
  "member-joined",
  "member-renamed",
  "member-removed",
  "role-changed",
  "share-changed",
  "seat-vacated",
  "join-link-created",
  "join-link-revoked",
  "member-left",
  "away-added",
  "away-removed",
  "schedule-created",
  "schedule-changed",
  "schedule-paused",
  "schedule-resumed",
  "schedule-deleted",
  "schedule-skipped",
  "chore-handed-over",
  "round-opened",
  "round-closed",
  "round-cancelled",
  "round-published",
  "full-record-downloaded",
  "share-link-created",
  "share-link-revoked",
] as const;

export type ActivityKind = (typeof ACTIVITY_KINDS)[number];

export interface ActivityEntry {
  groupId: string;
  kind: ActivityKind;
  /** The member's name, or null when the server acted by itself. */
  actor: string | null;
  subject?: string;
  detail?: string;
  roundId?: string;
}

/** Takes the transaction of the change it describes, so that neither exists without the other. */
export async function logActivity(transaction: Transaction, ...entries: ActivityEntry[]): Promise<void> {
  const at = now();
  await transaction.activity.createMany({ data: entries.map((entry) => ({ ...entry, at })) });
}

interface SeatChangeEntry {
  memberId: string;
  /** The account that lost or took the seat. */
  accountId: string | null;
  kind: "vacated" | "taken" | "removed" | "left";
}

/**
 * Writes the change beside each open round that the seat takes part in. The caller holds the group's lock
 * and has updated the seat, which waits for a ballot in flight.
 */
export async function noteSeatChange(
  transaction: Transaction,
  { memberId, accountId, kind }: SeatChangeEntry,
): Promise<void> {
  const parts = await transaction.participant.findMany({
    where: { memberId, round: { status: "open" } },
    select: {
      roundId: true,
      ballot: { select: { seal: true } },
      seatChanges: { select: { kind: true, accountId: true }, orderBy: { step: "asc" } },
    },
  });
  await transaction.seatChange.createMany({
    data: parts.map(({ roundId, ballot, seatChanges }) => {
      const [first] = seatChanges;
      const returned = kind === "taken" && first?.kind === "vacated" && first.accountId === accountId;
      return {
        roundId,
        memberId,
        accountId,
        step: seatChanges.length,
        kind: returned ? "returned" : kind,
        afterBallot: ballot !== null,
        at: now(),
      };
    }),
  });
}
