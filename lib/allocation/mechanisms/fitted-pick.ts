import { integerBelow, memberOrder, openStream } from "../stream.ts";
import type { Draw, DrawInput, Size } from "../types.ts";
import { colourRuns } from "./fitted/blocks.ts";
import { evenOut } from "./fitted/evening.ts";
import { fittedOwnFault } from "./fitted/checks.ts";
import {
  checkFitted,
  type FittedPickRule,
  fittedRuleSchema,
  NAME,
  placeCountOf,
  planFitted,
  settledChores,
} from "./fitted/fitted-rule.ts";
import { type Chance, roundSharing } from "./fitted/rounding.ts";
import { playRuns, runCountFor } from "./fitted/runs.ts";
import { findTargets } from "./fitted/targets.ts";
import { type Holders, isPlain, tiesOf, type Work, workOf } from "./fitted/work.ts";
import { bounded, type Mechanism, unbounded } from "./mechanism.ts";
import { blockRatio } from "./parts/bundle-bound.ts";
import { areUnequal } from "./parts/share-quotas.ts";

/** About how much of a long draw goes on the runs. */
const RUNS_PART = 0.875;

function bundlesIn({ memberCount, choreCount, firstPlace }: Work, holders: Holders): number[][] {
  const bundles = Array.from({ length: memberCount }, (): number[] => []);
  for (let chore = 0, place = 0; chore < choreCount; chore++) {
    for (; place < firstPlace[chore + 1]!; place++) bundles[holders[place]!]!.push(chore);
  }
  return bundles;
}

/**
 * Strategyproof in expectation: what is open to a member at her turn is a base polytope, on which going down her
 * true ranking is best (Edmonds's greedy theorem), and the later steps keep her expected minutes of every chore.
 * Every split leaves her less than the longest chore from her target. Proved in docs/mechanisms.md.
 */
function fitAndPick(rule: FittedPickRule, { rankings, seed, onProgress }: DrawInput): Draw {
  const work = workOf(rule, rankings.length);
  const ties = rankings.map((ranking, member) => tiesOf(work, member, ranking));
  const circle = memberOrder(seed, rankings.length);
  const { targets, sharing } = findTargets(work, circle);

  const runCount = runCountFor(circle.length);
  const rounding = openStream(seed, "rounding");
  const chance: Chance = (chances, outOf) => integerBelow(rounding, outOf) < chances;
  const runs: Holders[] = [];
  for (const held of playRuns(sharing, { circle, ties, seed })) {
    runs.push(roundSharing(work, held, chance));
    onProgress?.((RUNS_PART * runs.length) / runCount);
  }

  const splits = work.isPlain ? colourRuns(work, ties, runs) : runs;
  evenOut(work, { ties, targets }, splits, (done) => onProgress?.(1 - (1 - RUNS_PART) * (1 - done)));
  const drawn = splits[integerBelow(openStream(seed, "split"), runCount)]!;
  return { order: circle, bundles: bundlesIn(work, drawn), trace: {} };
}

/**
 * For each run, each member's minutes of each chore before rounding, in the rule's minutes. Their mean is exactly
 * what she can expect, given the circle and the runs' orders of chores.
 */
export function sharingsOf(rule: FittedPickRule, { rankings, seed }: DrawInput): number[][][] {
  const work = workOf(rule, rankings.length);
  const { choreCount, unit } = work;
  const ties = rankings.map((ranking, member) => tiesOf(work, member, ranking));
  const circle = memberOrder(seed, rankings.length);
  return Array.from(playRuns(findTargets(work, circle).sharing, { circle, ties, seed }), (held) =>
    ties.map((_, member) =>
      Array.from(held.subarray(member * choreCount, (member + 1) * choreCount), (minutes) => minutes * unit),
    ),
  );
}

function targetsInMinutes(rule: FittedPickRule, order: readonly number[]): number[] {
  const work = workOf(rule, order.length);
  // Dividing last keeps a whole number whole.
  if (work.isPlain) return order.map(() => (work.unit * work.choreCount) / order.length);
  return findTargets(work, order).targets.map((target) => target * work.unit);
}

/** Fitted to the slower cases of the benchmark. */
function effortOf(rule: FittedPickRule, { memberCount, choreCount }: Size): number {
  const places = placeCountOf(rule);
  const runs = (memberCount * (choreCount + places / 10)) / 500;
  const evening = (places * runCountFor(memberCount) ** 2) / 2_000;
  const blocks = isPlain(rule, memberCount) ? choreCount ** 2 / 1_000 : 0;
  return runs + evening + blocks;
}

export const fittedPick: Mechanism<FittedPickRule> = {
  ...NAME,
  followsShares: true,
  followsChores: true,
  ruleSchema: fittedRuleSchema,
  plan: planFitted,
  check: checkFitted,
  choreFacts: settledChores,
  shares: ({ shares }) => (shares && areUnequal(shares) ? shares : null),
  targets: targetsInMinutes,
  effort: effortOf,
  draw: fitAndPick,
  guarantee: (rule, { memberCount }) =>
    isPlain(rule, memberCount)
      ? bounded(blockRatio(memberCount), "in-expectation")
      : unbounded("in-expectation"),
  isOwnCheckable: (rule, { memberCount }) => isPlain(rule, memberCount),
  ownFault: fittedOwnFault,
};
