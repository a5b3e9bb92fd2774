import { keepsBlocks } from "./blocks.ts";
import { Swaps } from "./swaps.ts";
import { type Holders, sortHolders, type Ties, type Work } from "./work.ts";

const MOST_PARTNERS = 16;
const MOST_SWEEPS = 8;
/** A large round gets fewer sweeps. */
const PLACES_TO_VISIT = 2_000_000;
const NONE = -1;

export interface Aims {
  ties: readonly Ties[];
  targets: readonly number[];
}

interface Split {
  holders: Holders;
  /** Each member's minutes. */
  loads: Int32Array;
  /** The number of the last visit that changed it. */
  changedIn: number;
}

function loadsOf({ memberCount, choreCount, firstPlace, minutes }: Work, holders: Holders): Int32Array {
  const loads = new Int32Array(memberCount);
  for (let chore = 0, place = 0; chore < choreCount; chore++) {
    for (; place < firstPlace[chore + 1]!; place++) loads[holders[place]!]! += minutes[chore]!;
  }
  return loads;
}

/** One visit to two splits. An exchange is a swap and a partner, which may be NONE. */
class Visit {
  private readonly work: Work;
  private readonly aims: Aims;
  private readonly swaps: Swaps;
  private readonly first: Split;
  private readonly second: Split;

  constructor(work: Work, aims: Aims, swaps: Swaps, [first, second]: readonly [Split, Split]) {
    this.work = work;
    this.aims = aims;
    this.swaps = swaps;
    this.first = first;
    this.second = second;
  }

  /** Says whether it changed anything. */
  improve(): boolean {
    const { swaps } = this;
    swaps.list(this.first.holders, this.second.holders);
    let hasChanged = false;
    for (let swap = 0; swap < swaps.endCount; swap += 2) if (this.improveBy(swap)) hasChanged = true;
    return hasChanged;
  }

  /** Makes the best exchange that begins with this swap, if any lowers the score. */
  private improveBy(swap: number): boolean {
    const { swaps } = this;
    const { endCount, nextAt } = swaps;
    const alone = swaps.changeBy(swap);
    let least = alone < 0 && this.isAllowed(swap, NONE) ? alone : 0;
    let best = NONE;
    // Merges the later swaps of its two members. One between the same two is in both lists.
    let hers = nextAt[swap]!;
    let his = nextAt[swap + 1]!;
    for (let tried = 0; tried < MOST_PARTNERS && Math.min(hers, his) < endCount; tried++) {
      const partner = Math.min(hers, his) & ~1;
      let change = alone + swaps.changeBy(partner);
      if ((hers & ~1) === partner) {
        change += swaps.overlap(swap, hers);
        hers = nextAt[hers]!;
      }
      if ((his & ~1) === partner) {
        change += swaps.overlap(swap + 1, his);
        his = nextAt[his]!;
      }
      if (change >= least || !this.isAllowed(swap, partner)) continue;
      least = change;
      best = partner;
    }
    if (least < 0) this.exchange(swap, best);
    return least < 0;
  }

  private exchange(swap: number, partner: number): void {
    this.make(swap);
    if (partner !== NONE) this.make(partner);
  }

  private make(swap: number): void {
    const { memberAt, minutesAt } = this.swaps;
    for (let end = swap; end <= swap + 1; end++) {
      this.first.loads[memberAt[end]!]! -= minutesAt[end]!;
      this.second.loads[memberAt[end]!]! += minutesAt[end]!;
    }
    this.swaps.make(swap);
  }

  private isAllowed(swap: number, partner: number): boolean {
    this.exchange(swap, partner);
    const isAllowed = this.suitsItsMembers(swap) && (partner === NONE || this.suitsItsMembers(partner));
    this.exchange(swap, partner);
    return isAllowed;
  }

  private suitsItsMembers(swap: number): boolean {
    for (let end = swap; end <= swap + 1; end++) {
      const member = this.swaps.memberAt[end]!;
      if (!this.keepsBounds(this.first, member) || !this.keepsBounds(this.second, member)) return false;
    }
    return true;
  }

  private keepsBounds({ holders, loads }: Split, member: number): boolean {
    const { aims, work } = this;
    const longest = work.minutes[work.longestFirst[0]!]!;
    if (Math.abs(loads[member]! - aims.targets[member]!) >= longest) return false;
    return !work.isPlain || keepsBlocks(work, aims.ties[member]!, member, holders);
  }
}

/**
 * Makes each member's lot as alike as it can from one split to another, and spreads it over the days. It changes
 * the splits in place, but never how many of them give her a chore.
 */
export function evenOut(
  work: Work,
  aims: Aims,
  allHolders: readonly Holders[],
  onProgress?: (fraction: number) => void,
): void {
  const splits = allHolders.map((holders): Split => ({
    holders,
    loads: loadsOf(work, holders),
    changedIn: 0,
  }));
  const pairs: [Split, Split][] = [];
  for (let step = 1; step < splits.length; step++) {
    for (let first = 0; first + step < splits.length; first++)
      pairs.push([splits[first]!, splits[first + step]!]);
  }
  const affordable = Math.floor(PLACES_TO_VISIT / (work.firstPlace[work.choreCount]! * pairs.length));
  const sweeps = Math.max(1, Math.min(MOST_SWEEPS, affordable));
  const swaps = new Swaps(work, aims.ties);

  for (let visit = 0; visit < sweeps * pairs.length; visit++) {
    const pair = pairs[visit % pairs.length]!;
    if (pair[1] === splits.at(-1)) onProgress?.((visit + 1) / (sweeps * pairs.length));
    // Its last visit changed nothing, and nothing has changed since.
    if (Math.max(pair[0].changedIn, pair[1].changedIn) < visit - pairs.length) continue;
    if (!new Visit(work, aims, swaps, pair).improve()) continue;
    for (const split of pair) {
      split.changedIn = visit;
      sortHolders(work, split.holders);
    }
  }
}
