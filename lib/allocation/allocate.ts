import { type AllocateInput, type Chore, choreName, parseAllocateInput } from "./allocate-input.ts";
import { minutesOf } from "./faults.ts";
import { indexChores } from "./index-chores.ts";
import { indexRankings } from "./index-rankings.ts";
import { type MechanismName, mechanismNamed } from "./mechanisms/list.ts";
import { choreFactsOf, draw, guaranteeOf, planRule, targetsOf } from "./rule.ts";
import type { Guarantee } from "./types.ts";

export interface Assignment {
  member: string;
  /** In the order of the input's `chores`, which tells nothing of her ranking. */
  chores: string[];
  /** For "fitted-pick": how long her chores take. If no chore has minutes, each counts as 1. */
  minutes?: number;
  /** For "fitted-pick": her part of the minutes. She is less than the longest chore away from it. */
  target?: number;
}

export interface Allocation {
  mechanism: MechanismName;
  /** In the order of the input's `members`. */
  assignments: Assignment[];
  /** Members in their seeded order: of turns, of dealing declined chores, or round the circle. */
  order: string[];
  /** For "consecutive-pick": how many chores each turn took, in picking order. */
  quotas?: number[];
  /** For "random-decline": how many chores each member could decline. */
  decline?: number;
  /** For "rotating-pick" with `rota`: all n splits in their seeded order. The first is `assignments`. */
  rota?: Assignment[][];
  guarantee: Guarantee;
}

/** Splits chores among members. The same input always gives the same result; bad input throws an `EvenhandError`. */
export function allocate(input: AllocateInput<string | Chore>): Allocation {
  const { mechanism, chores, members, seed, quotas, decline, rota } = parseAllocateInput(input);
  const memberCount = members.length;
  const choreCount = chores.length;
  const shares = members.map(({ share }) => share ?? 1);
  const names = chores.map(choreName);
  const facts = indexChores(chores, members, mechanism);
  const rule = planRule({ mechanism, memberCount, choreCount, quotas, decline, rota, shares, chores: facts });
  const drawn = draw(rule, { choreCount, rankings: indexRankings(names, members), seed });
  const planned = choreFactsOf(rule);
  const targets = targetsOf(rule, drawn.order);

  function named(bundles: number[][]): Assignment[] {
    return members.map(({ name }, member) => ({
      member: name,
      chores: bundles[member]!.map((chore) => names[chore]!),
      ...(planned && targets && { minutes: minutesOf(bundles[member]!, planned), target: targets[member]! }),
    }));
  }

  return {
    mechanism,
    assignments: named(drawn.bundles),
    order: drawn.order.map((member) => members[member]!.name),
    ...mechanismNamed(mechanism).report?.(rule, drawn),
    ...(drawn.rota && { rota: drawn.rota.map(named) }),
    guarantee: guaranteeOf(rule, memberCount, choreCount),
  };
}
