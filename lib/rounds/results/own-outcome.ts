// What a draw came to for one member: her time beside the others', and what her ranking won her. Pure.

import { sharesOf } from "../../allocation/rule.ts";
import type { PublishedRecord } from "../../audit/record.ts";
import { hasMinutes, type Terms, type TermsChore } from "../../audit/terms.ts";
import { choresToRank } from "../ballots/rankable.ts";
import { type SortedBallot, sortingOf } from "../ballots/sorting.ts";
import { factsIn, targetsIn } from "../round-facts.ts";

/** Two people's times count as the same, or nearly, if they differ by this part of the longer. */
const SAME = 1 / 20;
const CLOSE = 1 / 6;
/** Her target is worth naming once she is this part of it over or under. */
const WIDE_MISS = 1 / 10;
/** Nobody minds a difference of this many minutes, however short the chores. */
const TRIFLE = 5;

export type Likeness = "same" | "close" | "different";

export function likenessOf(own: number, others: readonly number[]): Likeness {
  const within = (part: number): boolean =>
    others.every((other) => Math.abs(own - other) <= Math.max(TRIFLE, part * Math.max(own, other)));
  return within(SAME) ? "same" : within(CLOSE) ? "close" : "different";
}

/** Why times differ, all from public facts. `own` is false where it is about somebody else. */
export type Reason =
  | { kind: "method" | "pinned" }
  | { kind: "share"; percent: number }
  | { kind: "away"; own: boolean }
  | { kind: "who-can"; effect: "more" | "less" | "others"; sure: string[] }
  /** `target` is hers, if she is well over or under it. */
  | { kind: "long-chore"; name: string; minutes: number; target: number | null };

export interface OwnTime {
  minutes: number;
  /** Null if she was alone in the draw. */
  others: { least: number; most: number } | null;
  likeness: Likeness;
  /** Empty unless the times are different. */
  reasons: Reason[];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function plainName({ name, copyOf }: TermsChore): string {
  return copyOf ?? name;
}

/** Follows the time from an equal part to a share, to the days that she is there, to her target, to what she drew. */
function reasonsFor({ terms, order }: PublishedRecord, drawn: number[], member: number): Reason[] {
  const [facts, targets] = [factsIn(terms), targetsIn(terms, order)];
  if (!facts || !targets) return [{ kind: "method" }];
  const percents = terms.members.map(({ share = 100 }) => share);
  const shares = sharesOf(terms.mechanism) ?? percents.map(() => 1);
  const presence = shares.map((share, index) => share / percents[index]!);
  const fullPresence = 0.99 * Math.max(...presence);
  const perShare = sum(targets) / sum(shares);
  const due = shares.map((share) => share * perShare);

  // Where all chores are equally long, targets are whole chores, which nobody's restrictions are to blame for.
  const step = facts.every(({ minutes }) => minutes === facts[0]!.minutes) ? facts[0]!.minutes : 1;
  const isOff = (target: number, owed: number): boolean =>
    Math.abs(target - owed) > Math.max(step, TRIFLE / 2, SAME * Math.max(target, owed));

  const reasons: Reason[] = [];
  if (new Set(percents).size > 1) reasons.push({ kind: "share", percent: percents[member]! });
  if (presence.some((part) => part < fullPresence))
    reasons.push({ kind: "away", own: presence[member]! < fullPresence });
  const isRestricted = facts.some(({ only, people }) => only || people > 1);
  if (isRestricted && targets.some((target, index) => isOff(target, due[index]!))) {
    const [target, owed] = [targets[member]!, due[member]!];
    const sure = terms.chores.filter((_, chore) => {
      const { only, people } = facts[chore]!;
      return only ? only.length === people && only.includes(member) : people === targets.length;
    });
    const effect = !isOff(target, owed) ? "others" : target > owed ? "more" : "less";
    reasons.push({ kind: "who-can", effect, sure: [...new Set(sure.map(plainName))] });
  }
  if (terms.pinned?.some((pin) => terms.members.some(({ id }) => id === pin.member.id)))
    reasons.push({ kind: "pinned" });
  const miss = Math.abs(drawn[member]! - targets[member]!);
  const missed = miss > Math.max(TRIFLE, WIDE_MISS * targets[member]!) ? targets[member]! : null;
  if (reasons.length === 0 || missed !== null) {
    const contested = terms.chores.filter(
      (_, chore) => (facts[chore]!.only ?? terms.members).length > facts[chore]!.people,
    );
    const [longest] = contested.sort((one, other) => (other.minutes ?? 0) - (one.minutes ?? 0));
    if (longest?.minutes)
      reasons.push({
        kind: "long-chore",
        name: plainName(longest),
        minutes: longest.minutes,
        target: missed,
      });
  }
  return reasons;
}

/** As drawn, with pinned chores. Null in a round without minutes. */
export function ownTimeOf(record: PublishedRecord, split: number[][], member: number): OwnTime | null {
  const { chores, members, pinned = [] } = record.terms;
  if (!hasMinutes(record.terms)) return null;
  const drawn = split.map((bundle) => sum(bundle.map((chore) => chores[chore]?.minutes ?? 0)));
  const totals = members.map(
    ({ id }, index) =>
      drawn[index]! + sum(pinned.map((pin) => (pin.member.id === id && pin.chore.minutes) || 0)),
  );
  const [minutes, rest] = [totals[member]!, totals.toSpliced(member, 1)];
  const likeness = likenessOf(minutes, rest);
  return {
    minutes,
    others: rest.length > 0 ? { least: Math.min(...rest), most: Math.max(...rest) } : null,
    likeness,
    reasons: likeness === "different" ? reasonsFor(record, drawn, member) : [],
  };
}

export interface Winnings {
  /** Her minutes on "happy to" chores, or their number in a round without minutes. Null if she marked none. */
  happy: number | null;
  /** "Rather not" chores that she could have got, and did not. */
  escaped: string[];
  /** Those that she got, with how many of the round's occurrences. */
  landed: { name: string; times: number; outOf: number }[];
}

/** As private as her ranking. Chores that it had no say over do not count. Null if it came without piles. */
export function winningsOf(
  terms: Terms,
  member: number,
  bundle: number[],
  ballot: SortedBallot,
): Winnings | null {
  if (!ballot.piles) return null;
  const open = new Set(choresToRank(terms, member));
  const sorting = sortingOf(ballot, terms.chores);
  const happy = new Set(sorting.happy.flat().filter((id) => open.has(id)));
  const own = bundle.map((chore) => terms.chores[chore]!);
  const unwanted = sorting.ratherNot
    .flat()
    .filter((id) => open.has(id))
    .reverse()
    .map((id) => {
      const all = terms.chores.filter((chore) => chore.id === id);
      return {
        name: plainName(all[0]!),
        times: own.filter((chore) => chore.id === id).length,
        outOf: all.length,
      };
    });
  if (happy.size + unwanted.length === 0) return null;
  return {
    happy: happy.size > 0 ? sum(own.map(({ id, minutes = 1 }) => (happy.has(id) ? minutes : 0))) : null,
    escaped: unwanted.filter(({ times }) => times === 0).map(({ name }) => name),
    landed: unwanted.filter(({ times }) => times > 0),
  };
}
