import {
  choreNames,
  type Fault,
  faultInSplits,
  firstFault,
  memberName,
  sizeOf,
} from "../../allocation/faults.ts";
import { mechanismNamed } from "../../allocation/mechanisms/list.ts";
import { preferenceOrder } from "../../allocation/ranking.ts";
import type { Ranking } from "../../allocation/types.ts";
import { countOf } from "../../common/describe.ts";
import type { Terms } from "../terms.ts";
import type { Drawn } from "./structure.ts";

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

/** `allowed` holds the numbers of chores that each turn may end with. */
export function sizesFault(record: Drawn, allowed: number[][]): Fault {
  const { terms, order, rota } = record;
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

/** Whether one member's ranking settles anything about her chores in this round. */
export function isBundleCheckable(terms: Terms): boolean {
  return mechanismNamed(terms.mechanism.name).isOwnCheckable?.(terms.mechanism, sizeOf(terms)) ?? true;
}

/** All that one member's ranking settles about her chores, without anybody else's. */
export function bundleFault(record: Drawn, member: number, ranking: Ranking): Fault {
  const { mechanism: rule, chores } = record.terms;
  const preference = preferenceOrder(record.seed, member, ranking, chores.length);
  return mechanismNamed(rule.name).ownFault(rule, record, { member, ranking, preference });
}
