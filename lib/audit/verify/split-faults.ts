import { quotasInTurn } from "../../allocation/consecutive-pick.ts";
import { roundRobinSequence, sesquiSequence } from "../../allocation/picking-sequence.ts";
import { dealPool, firstDeal } from "../../allocation/random-decline.ts";
import type { Terms } from "../terms.ts";
import { type Fault, firstFault, sameList } from "./checks.ts";
import { type Drawn, type Split, splitsOf } from "./structure.ts";
import { choreDifference, choreNames, countOf, inSplit, memberName } from "./wording.ts";

function faultInSplits(record: Drawn, faultOf: (split: Split, index: number) => Fault): Fault {
  const splits = splitsOf(record);
  return firstFault(splits.entries(), ([index, split]) => {
    const fault = faultOf(split, index);
    return fault && inSplit(splits, index) + fault;
  });
}

export function bundleDifference(terms: Terms, member: number, actual: number[], expected: number[]): Fault {
  if (sameList(actual, expected)) return undefined;
  return `The chores of ${memberName(terms, member)} ${choreDifference(terms, actual, expected)}.`;
}

export function splitsDifference(record: Drawn, expected: readonly Split[]): Fault {
  return faultInSplits(record, (split, index) =>
    firstFault(split.entries(), ([member, bundle]) =>
      bundleDifference(record.terms, member, bundle, expected[index]![member]!),
    ),
  );
}

export function eachChoreOnceFault(record: Drawn): Fault {
  const { terms } = record;
  return faultInSplits(record, (split) => {
    const owners = new Map<number, number>();
    for (const [member, bundle] of split.entries()) {
      for (const chore of bundle) {
        const other = owners.get(chore);
        if (other !== undefined) {
          return `${choreNames(terms, [chore])} went to both ${memberName(terms, other)} and ${memberName(terms, member)}.`;
        }
        owners.set(chore, member);
      }
    }
    const left = [...terms.chores.keys()].filter((chore) => !owners.has(chore));
    return left.length === 0 ? undefined : `Nobody got ${choreNames(terms, left)}.`;
  });
}

/** The numbers of chores that each turn may end with. */
function allowedSizes({ mechanism, members, chores }: Terms, order: number[]): number[][] {
  if (mechanism.name === "consecutive-pick") return quotasInTurn(mechanism, order).map((quota) => [quota]);
  if (mechanism.name === "rotating-pick") {
    const share = chores.length / members.length;
    return members.map(() => [...new Set([Math.floor(share), Math.ceil(share)])]);
  }
  const sequenceOf = mechanism.name === "round-robin" ? roundRobinSequence : sesquiSequence;
  const counts = members.map(() => 0);
  for (const turn of sequenceOf(members.length, chores.length)) counts[turn]!++;
  return counts.map((count) => [count]);
}

export function sizesFault(record: Drawn): Fault {
  const { terms, order, rota } = record;
  const allowed = allowedSizes(terms, order);
  function sizeFault(member: number, size: number, sizes: number[], where: string): Fault {
    if (sizes.includes(size)) return undefined;
    return `${memberName(terms, member)} got ${countOf(size, "chore")}${where}, not ${sizes.join(" or ")}.`;
  }
  return (
    faultInSplits(record, (split) =>
      firstFault(order.entries(), ([turn, member]) =>
        sizeFault(member, split[member]!.length, allowed[turn]!, ""),
      ),
    ) ??
    (rota &&
      firstFault(order, (member) => {
        const total = rota.reduce((sum, split) => sum + split[member]!.length, 0);
        return sizeFault(member, total, [terms.chores.length], " over the whole rota");
      }))
  );
}

export function dealFault({ seed, terms, trace }: Drawn): Fault {
  return firstFault(
    firstDeal(seed, terms.members.length, terms.chores.length).entries(),
    ([chore, member]) => {
      const stated = trace.deal![chore]!;
      if (stated === member) return undefined;
      return `The seed deals ${choreNames(terms, [chore])} to ${memberName(terms, member)}, but the record says ${memberName(terms, stated)}.`;
    },
  );
}

/** The chores in the pool that were first dealt to this member. */
export function declinedBy({ trace }: Drawn, member: number): number[] {
  return trace.pool!.filter((chore) => trace.deal![chore] === member);
}

export function poolFault(record: Drawn, decline: number): Fault {
  const { terms, seed, order, trace } = record;
  return (
    firstFault(order, (member) => {
      const dealt = trace.deal!.filter((holder) => holder === member).length;
      const declined = declinedBy(record, member).length;
      // She declines K of all the chores, so she can keep no more than the other m - K.
      const fewest = dealt - (terms.chores.length - decline);
      if (declined >= fewest && declined <= decline) return undefined;
      const bound = declined > decline ? `at most ${decline}` : `at least ${fewest}`;
      return `${memberName(terms, member)} handed back ${countOf(declined, "chore")}, but it must be ${bound}.`;
    }) ?? splitsDifference(record, [dealPool(seed, order, trace.deal!, trace.pool!)])
  );
}
