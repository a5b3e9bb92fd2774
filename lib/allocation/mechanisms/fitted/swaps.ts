import type { Holders, Ties, Work } from "./work.ts";

// Against the square of a member's burden, whose rates run from 0 to 15. Tuned on bench/households.ts.
const TIME_WEIGHT = 256;
const DAY_WEIGHT = 64;
const RATE_STEPS = 16;
const NONE = -1;

/** Member i's rate for chore j, at i m + j: how far down her ranking, in minutes, the middle of its tie lies. */
function ratesOf({ memberCount, choreCount, minutes }: Work, ties: readonly Ties[]): Uint8Array {
  const rates = new Uint8Array(memberCount * choreCount);
  for (const [member, { chores, ends }] of ties.entries()) {
    const total = chores.reduce((sum, chore) => sum + minutes[chore]!, 0);
    for (let tie = 0, start = 0, before = 0; tie < ends.length; start = ends[tie++]!) {
      let after = before;
      for (let place = start; place < ends[tie]!; place++) after += minutes[chores[place]!]!;
      const rate = Math.floor((RATE_STEPS * (before + after)) / (2 * total));
      for (let place = start; place < ends[tie]!; place++) rates[member * choreCount + chores[place]!] = rate;
      before = after;
    }
  }
  return rates;
}

/**
 * How two splits differ. A swap is a chore, a member who has it in the first only, and one who has it in the
 * second only. Those two are its *ends*, which have an even number and the next, and the even one names the swap.
 * No choice of swaps can give anybody a chore twice.
 *
 * The score adds up squares of members' minutes, burdens and minutes on each day. Swaps keep each of these totals
 * over the two splits, so the score moves with the squares of their differences, the *gaps*. No change reaches
 * 2^48, so all are exact.
 */
export class Swaps {
  endCount: number = 0;
  /** For each end: its member, and her next end, or a number past the last. */
  readonly memberAt: Int32Array;
  readonly nextAt: Int32Array;
  /** Her minutes and burden of the chore, which are negative while she has it in the second split. */
  readonly minutesAt: Int32Array;
  private readonly burdenAt: Int32Array;
  /** Its index in `dayGap`, or NONE. */
  private readonly dayAt: Int32Array;
  /** The swap's place among the holders of the first split, at its even end, and of the second, at its odd one. */
  private readonly placeAt: Int32Array;

  private readonly timeGap: Int32Array;
  private readonly burdenGap: Int32Array;
  private readonly dayGap: Int32Array;
  private readonly latestEnd: Int32Array;

  private readonly work: Work;
  private readonly rates: Uint8Array;
  /** Each chore's day, renumbered from 0, or NONE. */
  private readonly days: Int32Array;
  private readonly dayCount: number;
  private first: Holders = new Uint16Array();
  private second: Holders = new Uint16Array();

  constructor(work: Work, ties: readonly Ties[]) {
    const { memberCount, choreCount, firstPlace } = work;
    const dayNumbers = new Map([...new Set(work.days)].map((day, number) => [day, number]));
    this.work = work;
    this.rates = ratesOf(work, ties);
    this.days = Int32Array.from(work.days, (day) => (day === null ? NONE : dayNumbers.get(day)!));
    this.dayCount = dayNumbers.size;
    this.timeGap = new Int32Array(memberCount);
    this.burdenGap = new Int32Array(memberCount);
    this.dayGap = new Int32Array(memberCount * this.dayCount);
    this.latestEnd = new Int32Array(memberCount);
    const mostEnds = 2 * firstPlace[choreCount]!;
    this.memberAt = new Int32Array(mostEnds);
    this.nextAt = new Int32Array(mostEnds);
    this.minutesAt = new Int32Array(mostEnds);
    this.burdenAt = new Int32Array(mostEnds);
    this.dayAt = new Int32Array(mostEnds);
    this.placeAt = new Int32Array(mostEnds);
  }

  /** Lists the swaps between two splits, longest first, in place of the last two's. */
  list(first: Holders, second: Holders): void {
    const { placeAt } = this;
    const { firstPlace, longestFirst } = this.work;
    while (this.endCount > 0) this.addToGaps(--this.endCount, -1);
    this.latestEnd.fill(NONE);
    this.first = first;
    this.second = second;

    for (const chore of longestFirst) {
      const stop = firstPlace[chore + 1]!;
      let even = this.endCount;
      let odd = even + 1;
      for (let here = firstPlace[chore]!, there = here; here < stop || there < stop;) {
        const lead = here === stop ? 1 : there === stop ? -1 : first[here]! - second[there]!;
        if (lead < 0) {
          placeAt[even] = here;
          even += 2;
        } else if (lead > 0) {
          placeAt[odd] = there;
          odd += 2;
        }
        if (lead <= 0) here++;
        if (lead >= 0) there++;
      }
      while (this.endCount < even) {
        this.addEnd(chore, first[placeAt[this.endCount]!]!, 1);
        this.addEnd(chore, second[placeAt[this.endCount]!]!, -1);
      }
    }
  }

  /** Half of what making a swap would add to the score. */
  changeBy(swap: number): number {
    let change = 0;
    for (let end = swap; end <= swap + 1; end++) {
      const member = this.memberAt[end]!;
      const minutes = this.minutesAt[end]!;
      const burden = this.burdenAt[end]!;
      const day = this.dayAt[end]!;
      change += TIME_WEIGHT * minutes * (minutes - this.timeGap[member]!);
      change += burden * (burden - this.burdenGap[member]!);
      if (day !== NONE) change += DAY_WEIGHT * minutes * (minutes - this.dayGap[day]!);
    }
    return change;
  }

  /** What making two swaps adds beyond their own changes, through two ends that are the same member's. */
  overlap(end: number, other: number): number {
    const { burdenAt, dayAt, minutesAt } = this;
    const weight =
      dayAt[end] !== NONE && dayAt[end] === dayAt[other] ? TIME_WEIGHT + DAY_WEIGHT : TIME_WEIGHT;
    return 2 * (weight * minutesAt[end]! * minutesAt[other]! + burdenAt[end]! * burdenAt[other]!);
  }

  /** Making it again undoes it. It can leave a chore's holders out of order. */
  make(swap: number): void {
    const { first, placeAt, second } = this;
    const holder = first[placeAt[swap]!]!;
    first[placeAt[swap]!] = second[placeAt[swap + 1]!]!;
    second[placeAt[swap + 1]!] = holder;
    for (let end = swap; end <= swap + 1; end++) {
      this.addToGaps(end, -2);
      this.minutesAt[end]! *= -1;
      this.burdenAt[end]! *= -1;
    }
  }

  private addEnd(chore: number, member: number, sign: number): void {
    const end = this.endCount++;
    const day = this.days[chore]!;
    const minutes = sign * this.work.minutes[chore]!;
    this.memberAt[end] = member;
    this.minutesAt[end] = minutes;
    this.burdenAt[end] = minutes * this.rates[member * this.work.choreCount + chore]!;
    this.dayAt[end] = day === NONE ? NONE : member * this.dayCount + day;
    this.nextAt[end] = this.nextAt.length;
    if (this.latestEnd[member] !== NONE) this.nextAt[this.latestEnd[member]!] = end;
    this.latestEnd[member] = end;
    this.addToGaps(end, 1);
  }

  private addToGaps(end: number, times: number): void {
    const member = this.memberAt[end]!;
    this.timeGap[member]! += times * this.minutesAt[end]!;
    this.burdenGap[member]! += times * this.burdenAt[end]!;
    if (this.dayAt[end] !== NONE) this.dayGap[this.dayAt[end]!]! += times * this.minutesAt[end]!;
  }
}
