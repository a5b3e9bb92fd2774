import { hasBit, lowestBit, setBit, wordsFor } from "./bits.ts";
import type { Holders, Work } from "./work.ts";

export const NONE = -1;

/**
 * One sharing, which stands for all that are still allowed: those that differ from it in open pairs only.
 *
 * Minutes move along paths, on which each member takes some of a chore from the next. A search that fails has
 * reached members and chores that no minutes will ever again enter or leave, so they become a *part* of their
 * own, and later searches stay within one part. A pair is open while its member belongs to its chore's part
 * and has not closed it.
 */
export class Sharing {
  readonly work: Work;
  readonly choreWords: number;
  readonly memberWords: number;
  /** Member i's minutes of chore j, at i m + j. */
  readonly held: Uint16Array;
  /** For each member, the chores not closed of which she could take more, and of which she could give some up. */
  readonly canTake: Int32Array;
  readonly canGive: Int32Array;
  /** `canGive` the other way round: for each chore, a row of members. */
  private readonly givers: Int32Array;

  readonly partOf: Int32Array;
  /** For each part, a row of chores followed by a row of members. */
  readonly parts: Int32Array;
  readonly partWords: number;
  private partCount: number = 1;

  /** Laid out like a part: what no failed search has reached, and what the current search has not. */
  private readonly live: Int32Array;
  private readonly unseen: Int32Array;
  /** The members whom no search of this series has yet found to be no end. */
  private readonly mayEnd: Int32Array;
  private lastEnd: number = NONE;
  private readonly queue: Int32Array;
  /** The path found: the chore that each member gives up, and the member who takes each chore. */
  private readonly given: Int32Array;
  private readonly taker: Int32Array;

  constructor(work: Work) {
    const { memberCount, choreCount } = work;
    this.work = work;
    this.choreWords = wordsFor(choreCount);
    this.memberWords = wordsFor(memberCount);
    this.partWords = this.choreWords + this.memberWords;
    this.held = new Uint16Array(memberCount * choreCount);
    this.canTake = work.able.slice();
    this.canGive = new Int32Array(work.able.length);
    this.givers = new Int32Array(choreCount * this.memberWords);
    this.partOf = new Int32Array(choreCount);
    // Setting the targets divides members, and narrowing divides chores.
    this.parts = new Int32Array((memberCount + choreCount) * this.partWords);
    for (let chore = 0; chore < choreCount; chore++) setBit(this.parts, 0, chore, true);
    for (let member = 0; member < memberCount; member++) setBit(this.parts, this.choreWords, member, true);
    this.live = new Int32Array(this.partWords);
    this.unseen = new Int32Array(this.partWords);
    this.mayEnd = new Int32Array(this.memberWords);
    this.queue = new Int32Array(memberCount);
    this.given = new Int32Array(memberCount);
    this.taker = new Int32Array(choreCount);
  }

  static ofSplit(work: Work, holders: Holders): Sharing {
    const sharing = new Sharing(work);
    for (const [chore, minutes] of work.minutes.entries()) {
      for (let place = work.firstPlace[chore]!; place < work.firstPlace[chore + 1]!; place++) {
        sharing.add(holders[place]!, chore, minutes);
      }
    }
    return sharing;
  }

  copy(): Sharing {
    const copy = new Sharing(this.work);
    for (const key of ["held", "canTake", "canGive", "givers", "partOf", "parts"] as const) {
      copy[key].set(this[key]);
    }
    copy.partCount = this.partCount;
    return copy;
  }

  minutesOf(member: number, chore: number): number {
    return this.held[member * this.work.choreCount + chore]!;
  }

  roomFor(member: number, chore: number): number {
    return this.work.minutes[chore]! - this.minutesOf(member, chore);
  }

  add(member: number, chore: number, minutes: number): void {
    const held = (this.held[member * this.work.choreCount + chore]! += minutes);
    setBit(this.canTake, member * this.choreWords, chore, held < this.work.minutes[chore]!);
    setBit(this.canGive, member * this.choreWords, chore, held > 0);
    setBit(this.givers, chore * this.memberWords, member, held > 0);
  }

  belongs(member: number, part: number): boolean {
    return hasBit(this.parts, part * this.partWords + this.choreWords, member);
  }

  isOpen(member: number, chore: number): boolean {
    const at = member * this.choreWords + (chore >> 5);
    const isClosed = ((this.canTake[at]! | this.canGive[at]!) & (1 << chore)) === 0;
    return !isClosed && this.belongs(member, this.partOf[chore]!);
  }

  /** Fixes her minutes of some chores, which are given as one word of a row. */
  close(member: number, word: number, chores: number): void {
    const at = member * this.choreWords + word;
    for (let bits = this.canGive[at]! & chores; bits !== 0; bits &= bits - 1) {
      setBit(this.givers, lowestBit(word, bits) * this.memberWords, member, false);
    }
    this.canTake[at]! &= ~chores;
    this.canGive[at]! &= ~chores;
  }

  /** Begins a series of searches. Whoever is no end for one of them must be none for the later ones. */
  searchWithin(part: number): void {
    const { live, parts, partWords } = this;
    for (let word = 0; word < partWords; word++) live[word] = parts[part * partWords + word]!;
    this.mayEnd.fill(~0);
  }

  /**
   * Looks breadth first for a path on which `start` takes more of the chore `first`, or of any if that is NONE.
   * Gives the member at its end, who is left with fewer minutes, or NONE.
   */
  findPath(start: number, first: number, isEnd: (member: number) => boolean): number {
    const { canTake, choreWords, given, givers, live, memberWords, partWords, queue, taker, unseen } = this;
    for (let word = 0; word < partWords; word++) unseen[word] = live[word]!;
    setBit(unseen, choreWords, start, false);
    const { lastEnd, mayEnd } = this;
    const isStillEnd = lastEnd !== NONE && hasBit(unseen, choreWords, lastEnd) && isEnd(lastEnd);
    queue[0] = start;
    for (let head = 0, tail = 1; head < tail; head++) {
      const member = queue[head]!;
      const isBound = head === 0 && first !== NONE;
      if (isStillEnd && !isBound && this.takesFrom(member, lastEnd)) return lastEnd;
      const lastWord = isBound ? first >> 5 : choreWords - 1;
      for (let word = isBound ? lastWord : 0; word <= lastWord; word++) {
        let chores = canTake[member * choreWords + word]! & unseen[word]! & (isBound ? 1 << first : ~0);
        for (unseen[word]! ^= chores; chores !== 0; chores &= chores - 1) {
          const chore = lowestBit(word, chores);
          taker[chore] = member;
          for (let other = 0; other < memberWords; other++) {
            let members = givers[chore * memberWords + other]! & unseen[choreWords + other]!;
            if (members === 0) continue;
            for (unseen[choreWords + other]! ^= members; members !== 0; members &= members - 1) {
              const giver = lowestBit(other, members);
              given[giver] = chore;
              if (hasBit(mayEnd, 0, giver)) {
                if (isEnd(giver)) return (this.lastEnd = giver);
                setBit(mayEnd, 0, giver, false);
              }
              queue[tail++] = giver;
            }
          }
        }
      }
    }
    for (let word = 0; word < partWords; word++) live[word] = unseen[word]!;
    return NONE;
  }

  /** One end often serves many paths, and trying her first saves looking at each chore's givers. */
  private takesFrom(member: number, giver: number): boolean {
    const { canGive, canTake, choreWords, unseen } = this;
    for (let word = 0; word < choreWords; word++) {
      const chores =
        canTake[member * choreWords + word]! & canGive[giver * choreWords + word]! & unseen[word]!;
      if (chores === 0) continue;
      this.given[giver] = lowestBit(word, chores);
      this.taker[lowestBit(word, chores)] = member;
      return true;
    }
    return false;
  }

  /** Moves as many minutes as the path just found allows, up to `most`, and says how many. */
  push(start: number, end: number, most: number): number {
    const { given, taker } = this;
    let minutes = most;
    for (let member = end; member !== start; member = taker[given[member]!]!) {
      const chore = given[member]!;
      minutes = Math.min(minutes, this.minutesOf(member, chore), this.roomFor(taker[chore]!, chore));
    }
    for (let member = end; member !== start; member = taker[given[member]!]!) {
      const chore = given[member]!;
      this.add(member, chore, -minutes);
      this.add(taker[chore]!, chore, minutes);
    }
    return minutes;
  }

  /** Whether a search of this series has failed after reaching her. */
  isStuck(member: number): boolean {
    return !hasBit(this.live, this.choreWords, member);
  }

  /** Makes a new part of all that the failed searches reached. The member `inBoth` also stays in the old one. */
  splitOff(part: number, inBoth: number): number {
    const { choreWords, live, parts, partWords } = this;
    const added = this.partCount++;
    for (let word = 0; word < partWords; word++) {
      let reached = parts[part * partWords + word]! & ~live[word]!;
      parts[added * partWords + word] = reached;
      parts[part * partWords + word] = live[word]!;
      if (word >= choreWords) continue;
      for (; reached !== 0; reached &= reached - 1) this.partOf[lowestBit(word, reached)] = added;
    }
    if (inBoth !== NONE) setBit(parts, part * partWords + choreWords, inBoth, true);
    return added;
  }
}
