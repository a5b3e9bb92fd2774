import { NONE, Sharing } from "./sharing.ts";
import { canDo, type Work } from "./work.ts";

export interface Targets {
  /** For each member, in the minutes of the work. */
  targets: number[];
  /** Stands for all the sharings that meet them. */
  sharing: Sharing;
}

/**
 * Hands out `total` minutes by Sainte-Laguë's method, with no regard to who can do what. The minute after her
 * q-th has the key (2q + 1) / share. All keys up to (2 total - n) / (sum of shares) are among the `total` least
 * and none above (2 total + n) / (sum of shares) is, so only the few between them need sorting.
 */
function apportion(total: number, shares: readonly number[]): number[] {
  const sum = BigInt(shares.reduce((left, right) => left + right));
  function keysUpTo(numerator: number, share: number): number {
    return Number((BigInt(Math.max(0, numerator)) * BigInt(share) + sum) / (2n * sum));
  }
  const counts = shares.map((share) => keysUpTo(2 * total - shares.length, share));
  const doubtful = shares.flatMap((share, seat) =>
    Array.from({ length: keysUpTo(2 * total + shares.length, share) - counts[seat]! }, (_, extra) => ({
      seat,
      odd: 2 * (counts[seat]! + extra) + 1,
      share,
    })),
  );
  // Rounding can make two products equal but cannot reverse them. The sort is stable, so earlier seats win ties.
  doubtful.sort(
    (a, b) =>
      a.odd * b.share - b.odd * a.share ||
      Number(BigInt(a.odd) * BigInt(b.share) - BigInt(b.odd) * BigInt(a.share)),
  );
  const left = total - counts.reduce((given, count) => given + count);
  for (const { seat } of doubtful.slice(0, left)) counts[seat]!++;
  return counts;
}

/** Any sharing will do to start from. Dealing the chores round leaves few minutes to move. */
function dealRound(work: Work, loads: number[]): Sharing {
  const sharing = new Sharing(work);
  let member = 0;
  for (const chore of work.longestFirst) {
    const minutes = work.minutes[chore]!;
    let needed = work.firstPlace[chore + 1]! - work.firstPlace[chore]!;
    for (; needed > 0; member = (member + 1) % work.memberCount) {
      if (!canDo(work, member, chore)) continue;
      sharing.add(member, chore, minutes);
      loads[member]! += minutes;
      needed--;
    }
  }
  return sharing;
}

/**
 * What handing out the minutes one by one would give, by the decomposition algorithm for separable convex
 * functions on a polymatroid (Fujishige; Groenevelt). Aim at the unrestricted answer. Those who cannot reach it
 * already hold all that they can, so they and the others are two smaller problems of the same kind.
 */
export function findTargets(work: Work, circle: readonly number[]): Targets {
  const loads = circle.map(() => 0);
  const aims = circle.map(() => 0);
  const sharing = dealRound(work, loads);
  const hasTooMuch = (member: number): boolean => loads[member]! > aims[member]!;

  const unsettled = [{ part: 0, members: circle }];
  for (const { part, members } of unsettled) {
    const total = members.reduce((sum, member) => sum + loads[member]!, 0);
    const shares = members.map((member) => work.shares[member]!);
    for (const [seat, aim] of apportion(total, shares).entries()) aims[members[seat]!] = aim;

    sharing.searchWithin(part);
    for (const member of members) {
      while (loads[member]! < aims[member]! && !sharing.isStuck(member)) {
        const giver = sharing.findPath(member, NONE, hasTooMuch);
        if (giver === NONE) break;
        const most = Math.min(aims[member]! - loads[member]!, loads[giver]! - aims[giver]!);
        const minutes = sharing.push(member, giver, most);
        loads[member]! += minutes;
        loads[giver]! -= minutes;
      }
    }
    const stuck = members.filter((member) => sharing.isStuck(member));
    if (stuck.length === 0) continue;
    const others = members.filter((member) => !sharing.isStuck(member));
    unsettled.push({ part: sharing.splitOff(part, NONE), members: stuck }, { part, members: others });
  }
  // In a plain round the spare chores go with the turns, so everybody's target is the exact mean.
  return { targets: work.isPlain ? loads.fill(work.choreCount / work.memberCount) : loads, sharing };
}
