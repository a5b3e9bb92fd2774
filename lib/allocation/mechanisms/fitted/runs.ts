import { openStream, shuffle, type Stream } from "../../stream.ts";
import { evenQuotas } from "../parts/quotas.ts";
import { Narrowing } from "./narrowing.ts";
import { Sharing } from "./sharing.ts";
import { SMALL_GROUP, type Ties, type Work } from "./work.ts";

const FEWEST_RUNS = 12;

export function runCountFor(memberCount: number): number {
  return memberCount <= SMALL_GROUP ? memberCount * Math.ceil(FEWEST_RUNS / memberCount) : FEWEST_RUNS;
}

function rotated(members: readonly number[], first: number): number[] {
  return members.slice(first).concat(members.slice(0, first));
}

/** The members in the order of their turns. */
function turnsIn(run: number, circle: readonly number[]): number[] {
  const { length } = circle;
  const seat = length <= SMALL_GROUP ? run % length : Math.floor((run * length) / FEWEST_RUNS);
  return rotated(circle, seat);
}

/** Stands for all the sharings that give each turn its even quota. */
function withEvenQuotas(work: Work, turns: readonly number[]): Sharing {
  const quotas = evenQuotas(work.memberCount, work.choreCount);
  const holders = turns.flatMap((member, turn) => new Array<number>(quotas[turn]!).fill(member));
  return Sharing.ofSplit(work, new Uint16Array(holders));
}

/** Going by days sends a daily chore round the circle, and the chores of one day to different members. */
function dealingOrder({ minutes, days }: Work, stream: Stream): Uint16Array {
  const chores = shuffle(stream, [...minutes.keys()]);
  return new Uint16Array(
    chores.sort((a, b) => minutes[b]! - minutes[a]! || (days[a] ?? -1) - (days[b] ?? -1)),
  );
}

export interface Players {
  circle: readonly number[];
  ties: readonly Ties[];
  seed: string;
}

/**
 * Each run's sharing, as member i's minutes of chore j at i m + j. `meetingTargets` stands for the sharings that a
 * run begins with, unless the round is plain.
 */
export function* playRuns(
  meetingTargets: Sharing,
  { circle, ties, seed }: Players,
): Generator<Uint16Array, void> {
  const { work } = meetingTargets;
  const stream = openStream(seed, "runs");
  for (let run = 0; run < runCountFor(circle.length); run++) {
    const turns = turnsIn(run, circle);
    const sharing = work.isPlain ? withEvenQuotas(work, turns) : meetingTargets.copy();
    const narrowing = new Narrowing(sharing);

    // She does not yet say which chores of a tie, so she takes nothing from somebody who minds more.
    for (const member of turns) {
      const { chores, ends } = ties[member]!;
      for (let tie = 0, start = 0; tie < ends.length; start = ends[tie++]!) {
        narrowing.giveMost(member, chores, start, ends[tie]!);
      }
    }
    // Dealing the long chores whole leaves the short ones to be cut, and little for rounding to move.
    const chores = dealingOrder(work, stream);
    for (let place = 0; place < chores.length; place++) {
      const round = rotated(turns, place % turns.length);
      for (const member of round) narrowing.giveWhole(member, chores[place]!);
      for (const member of round) narrowing.giveMost(member, chores, place, place + 1);
    }
    yield sharing.held;
  }
}
