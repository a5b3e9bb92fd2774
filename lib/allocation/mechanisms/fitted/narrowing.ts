import { hasBit, lowestBit, setBit } from "./bits.ts";
import { NONE, type Sharing } from "./sharing.ts";

/** Keeps only the sharings that give a member the most minutes of some chores. */
export class Narrowing {
  private readonly sharing: Sharing;
  /** The chores that she wants. */
  private readonly wanted: Int32Array;
  /** The others of the current part that she could give up, and a list of the words that hold any. */
  private readonly spare: Int32Array;
  private readonly spareWords: Int32Array;
  private spareWordCount: number = 0;
  /** The spare chore that the end found last can take. */
  private handedOn: number = NONE;
  /** For each part, the last call that dealt with it. */
  private readonly doneIn: Int32Array;
  private call: number = 0;

  constructor(sharing: Sharing) {
    this.sharing = sharing;
    this.wanted = new Int32Array(sharing.choreWords);
    this.spare = new Int32Array(sharing.choreWords);
    this.spareWords = new Int32Array(sharing.choreWords);
    this.doneIn = new Int32Array(sharing.work.memberCount + sharing.work.choreCount);
  }

  /** The chores are those of the list from `start` up to `end`. */
  giveMost(member: number, chores: Uint16Array, start: number, end: number): void {
    const { doneIn, sharing, wanted } = this;
    let first = start;
    while (first < end && !sharing.isOpen(member, chores[first]!)) first++;
    if (first === end) return;

    this.call++;
    for (let place = first; place < end; place++) setBit(wanted, 0, chores[place]!, true);
    for (let place = first; place < end; place++) {
      const chore = chores[place]!;
      const part = sharing.partOf[chore]!;
      if (doneIn[part] !== this.call && sharing.isOpen(member, chore)) this.giveMostIn(member, part);
    }
    for (let place = first; place < end; place++) wanted[chores[place]! >> 5] = 0;
  }

  /** Keeps only the sharings that give her all of a chore, if there are any. */
  giveWhole(member: number, chore: number): void {
    const { sharing, wanted } = this;
    if (!sharing.isOpen(member, chore)) return;
    const part = sharing.partOf[chore]!;
    setBit(wanted, 0, chore, true);
    this.listSpare(member, part);
    if (this.hasSpare(member, sharing.roomFor(member, chore))) {
      sharing.searchWithin(part);
      this.tradeFor(member, chore);
      // If she can have some of it but not all, the sharing has changed but none has been ruled out.
      const isSettled = sharing.roomFor(member, chore) === 0 || sharing.minutesOf(member, chore) === 0;
      if (isSettled) this.closeWaysBack(member, part);
    }
    wanted[chore >> 5] = 0;
  }

  private hasSpare(member: number, minutes: number): boolean {
    let lacking = minutes;
    for (let index = 0; index < this.spareWordCount && lacking > 0; index++) {
      const word = this.spareWords[index]!;
      for (let chores = this.spare[word]!; chores !== 0; chores &= chores - 1) {
        lacking -= this.sharing.minutesOf(member, lowestBit(word, chores));
      }
    }
    return lacking <= 0;
  }

  /** She trades spare minutes for wanted ones while she can. */
  private giveMostIn(member: number, part: number): void {
    const { sharing, wanted } = this;
    const { canTake, choreWords, parts, partWords } = sharing;
    const row = member * choreWords;
    this.doneIn[part] = this.call;
    this.listSpare(member, part);
    sharing.searchWithin(part);

    for (let word = 0; word < choreWords && this.spareWordCount > 0; word++) {
      let chores = wanted[word]! & canTake[row + word]! & parts[part * partWords + word]!;
      for (; chores !== 0; chores &= chores - 1) this.tradeFor(member, lowestBit(word, chores));
    }
    this.closeWaysBack(member, part);
  }

  /** Once she can trade no more, fixes every pair that has its present value in all sharings as good for her. */
  private closeWaysBack(member: number, part: number): void {
    const { sharing } = this;
    if (this.spareWordCount === 0) return this.close(member, part, false);
    if (sharing.isStuck(member)) {
      const reached = sharing.splitOff(part, member);
      this.doneIn[reached] = this.call;
      this.close(member, reached, false);
    }
    this.close(member, part, true);
  }

  private tradeFor(member: number, chore: number): void {
    const { sharing, spare, spareWords } = this;
    while (this.spareWordCount > 0 && hasBit(sharing.canTake, member * sharing.choreWords, chore)) {
      const end = sharing.findPath(member, chore, this.canTakeSpare);
      if (end === NONE) return;
      const { handedOn } = this;
      const most = Math.min(sharing.minutesOf(member, handedOn), sharing.roomFor(end, handedOn));
      const minutes = sharing.push(member, end, most);
      sharing.add(member, handedOn, -minutes);
      sharing.add(end, handedOn, minutes);
      if (sharing.minutesOf(member, handedOn) > 0) continue;
      setBit(spare, 0, handedOn, false);
      if (spare[handedOn >> 5] !== 0) continue;
      spareWords[spareWords.indexOf(handedOn >> 5)] = spareWords[--this.spareWordCount]!;
    }
  }

  private readonly canTakeSpare = (member: number): boolean => {
    const { canTake, choreWords } = this.sharing;
    for (let index = 0; index < this.spareWordCount; index++) {
      const word = this.spareWords[index]!;
      const chores = canTake[member * choreWords + word]! & this.spare[word]!;
      if (chores === 0) continue;
      this.handedOn = lowestBit(word, chores);
      return true;
    }
    return false;
  };

  private listSpare(member: number, part: number): void {
    const { spare, spareWords, wanted } = this;
    const { canGive, choreWords, parts, partWords } = this.sharing;
    let count = 0;
    for (let word = 0; word < choreWords; word++) {
      spare[word] = canGive[member * choreWords + word]! & parts[part * partWords + word]! & ~wanted[word]!;
      if (spare[word] !== 0) spareWords[count++] = word;
    }
    this.spareWordCount = count;
  }

  /** Closes her pairs with the wanted chores of a part, or with the others. */
  private close(member: number, part: number, isWanted: boolean): void {
    const { sharing, wanted } = this;
    const { choreWords, parts, partWords } = sharing;
    for (let word = 0; word < choreWords; word++) {
      const chores = parts[part * partWords + word]! & (isWanted ? wanted[word]! : ~wanted[word]!);
      if (chores !== 0) sharing.close(member, word, chores);
    }
  }
}
