import type { Actor } from "../accounts/actor.ts";
import { tiersOf } from "../allocation/ranking.ts";
import { makeReceipt, type Receipt } from "../audit/ballot.ts";
import type { Period } from "../common/days.ts";
import type { Role } from "../groups/access.ts";
import { byName } from "../groups/names.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { type Sorting, sortingSchema } from "../rounds/ballots/sorting.ts";
import { frozen, storedRanking, storedTerms } from "../rounds/stored.ts";

export interface ExportedSeat {
  id: string;
  name: string;
  timeZone: string;
  member: { id: string; name: string; role: Role };
  absences: Period[];
  awayWeekdays: string[];
  pinnedChores: string[];
  /** The chores that only some can do, she among them. */
  ableChores: string[];
  duties: (Period & {
    round: string;
    name: string;
    note: string | null;
    day: string | null;
    time: string | null;
    minutes: number | null;
    doneAt: Date | null;
  })[];
  /** Her piles, with chores by name. */
  standingRanking: { updatedAt: Date; piles: Sorting } | null;
}

/** A chore that has since left the list has only its id. */
function withNames(stored: unknown, chores: { id: string; name: string }[]): Sorting {
  const names = new Map(chores.map(({ id, name }) => [id, name]));
  function named(ties: string[][]): string[][] {
    return ties.map((tie) => tie.map((id) => names.get(id) ?? id));
  }
  const { happy, neutral, ratherNot } = sortingSchema.parse(stored);
  return { happy: named(happy), neutral: named(neutral), ratherNot: named(ratherNot) };
}

/** The groups that she is in, each with what is hers in it. */
async function exportSeats(actor: Actor): Promise<ExportedSeat[]> {
  const { accountId } = actor;
  const seats = await database().member.findMany({
    where: { accountId },
    include: {
      group: {
        select: {
          id: true,
          name: true,
          timeZone: true,
          chores: { select: { id: true, name: true, onlyIds: true } },
        },
      },
      absences: { select: { from: true, to: true }, orderBy: { from: "asc" } },
      pinnedChores: { select: { name: true } },
      duties: {
        select: {
          name: true,
          note: true,
          from: true,
          to: true,
          day: true,
          time: true,
          minutes: true,
          doneAt: true,
          round: { select: { title: true } },
        },
        orderBy: [{ from: "asc" }, { position: "asc" }],
      },
      standingRanking: { where: { accountId } },
    },
  });
  return seats
    .map(
      ({
        group: { chores, ...group },
        id,
        name,
        role,
        absences,
        awayWeekdays,
        pinnedChores,
        duties,
        standingRanking,
      }) => ({
        ...group,
        member: { id, name, role },
        absences,
        awayWeekdays,
        pinnedChores: pinnedChores.map((chore) => chore.name),
        ableChores: chores
          .filter(({ onlyIds }) => Array.isArray(onlyIds) && onlyIds.includes(id))
          .sort(byName)
          .map((chore) => chore.name),
        duties: duties.map((duty) => ({ ...duty, round: duty.round.title })),
        standingRanking: standingRanking && {
          updatedAt: standingRanking.updatedAt,
          piles: withNames(standingRanking.sorting, chores),
        },
      }),
    )
    .sort(byName);
}

export interface ExportedBallot {
  group: string;
  round: string;
  submittedAt: Date;
  standing: boolean;
  /** Chores by name, most willing first. Each inner list is a tie. */
  ranking: string[][];
  /** How many chores at the top were "happy to", and at the bottom "rather not". */
  happyCount: number | null;
  ratherNotCount: number | null;
  receipt: Receipt;
}

/** Goes by the account that cast them: those of groups she has left are hers, a seat's earlier ones are not. */
async function exportBallots(actor: Actor): Promise<ExportedBallot[]> {
  const ballots = await database().ballot.findMany({
    where: { accountId: actor.accountId },
    orderBy: { submittedAt: "asc" },
    include: { participant: { select: { round: { select: { terms: true, termsHash: true } } } } },
  });
  return ballots.map(({ participant: { round }, ...ballot }) => {
    const { roundId, memberId, salt, nonce, submittedAt, standing, happyCount, ratherNotCount } = ballot;
    const terms = storedTerms(round.terms);
    const ranking = storedRanking(ballot.ranking);
    const termsHash = frozen(round.termsHash);
    return {
      group: terms.group.name,
      round: terms.round.name,
      submittedAt,
      standing,
      ranking: tiersOf(ranking, terms.chores.length).map((tier) =>
        // The days of one chore share its name.
        [...new Set(tier.flatMap((index) => terms.chores[index]?.name ?? []))],
      ),
      happyCount,
      ratherNotCount,
      receipt: makeReceipt({ round: roundId, termsHash, member: memberId, ranking, salt, nonce }),
    };
  });
}

export interface AccountExport {
  kind: "account-export";
  format: 1;
  exportedAt: Date;
  account: {
    name: string;
    login: string;
    createdAt: Date;
    email: string | null;
    mutedMail: string[];
    identities: { issuer: string; subject: string; createdAt: Date }[];
  };
  groups: ExportedSeat[];
  ballots: ExportedBallot[];
}

/** What is stored about the caller, without anything that would let its reader in. */
export async function exportAccount(actor: Actor): Promise<AccountExport> {
  const [account, groups, ballots] = await Promise.all([
    database().account.findUniqueOrThrow({
      where: { id: actor.accountId },
      select: {
        name: true,
        login: true,
        createdAt: true,
        email: true,
        mutedMail: true,
        identities: { select: { issuer: true, subject: true, createdAt: true } },
      },
    }),
    exportSeats(actor),
    exportBallots(actor),
  ]);
  return { kind: "account-export", format: 1, exportedAt: now(), account, groups, ballots };
}
