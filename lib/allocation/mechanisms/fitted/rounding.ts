import { type Holders, sortHolders, type Work } from "./work.ts";

/** Says yes `chances` times out of `outOf`. */
export type Chance = (chances: number, outOf: number) => boolean;

/** A member with some but not all minutes of a chore. */
interface Cut {
  member: number;
  chore: number;
  minutes: number;
}

/**
 * Turns a run's sharing into a split, and keeps every pair's expected minutes: the dependent rounding of Gandhi,
 * Khuller, Parthasarathy and Srinivasan (2006). A run ends at a vertex of the polytope of sharings, so its cut
 * pairs form a forest. A cut chore has at least two, so every walk ends at a member who has only one. Nobody
 * else's total moves, and hers moves by less than that one chore.
 */
export function roundSharing(work: Work, held: Uint16Array, chance: Chance): Holders {
  const { memberCount, choreCount, minutes, firstPlace, longestFirst } = work;
  const holders = new Uint16Array(firstPlace[choreCount]!);
  const nextPlace = firstPlace.slice();
  const ofChore = Array.from({ length: choreCount }, (): Cut[] => []);
  const ofMember = Array.from({ length: memberCount }, (): Cut[] => []);

  for (let member = 0; member < memberCount; member++) {
    for (let chore = 0; chore < choreCount; chore++) {
      const hers = held[member * choreCount + chore]!;
      if (hers === 0) continue;
      if (hers === minutes[chore]) holders[nextPlace[chore]!++] = member;
      else ofChore[chore]!.push({ member, chore, minutes: hers });
    }
  }
  for (const chore of longestFirst) for (const cut of ofChore[chore]!) ofMember[cut.member]!.push(cut);

  /** Leaves each member by her longest other cut chore, and each chore by its first other cut member. */
  function walkFrom(first: Cut): Cut[] {
    const walk = [first];
    for (;;) {
      const last = walk.at(-1)!;
      const choices = walk.length % 2 === 1 ? ofMember[last.member]! : ofChore[last.chore]!;
      const next = choices.find((cut) => cut !== last);
      if (!next) return walk;
      walk.push(next);
    }
  }

  function move(cut: Cut, change: number): void {
    const { member, chore } = cut;
    cut.minutes += change;
    if (cut.minutes > 0 && cut.minutes < minutes[chore]!) return;
    if (cut.minutes > 0) holders[nextPlace[chore]!++] = member;
    for (const cuts of [ofChore[chore]!, ofMember[member]!]) cuts.splice(cuts.indexOf(cut), 1);
  }

  for (const chore of longestFirst) {
    const cuts = ofChore[chore]!;
    while (cuts.length > 0) {
      // Each walk has an odd length, so the first cut of the chore has an even place, and is among those that rise.
      const path = [...walkFrom(cuts[0]!).reverse(), ...walkFrom(cuts[1]!)];
      let up = Infinity;
      let down = Infinity;
      for (const [place, cut] of path.entries()) {
        const room = minutes[cut.chore]! - cut.minutes;
        up = Math.min(up, place % 2 === 0 ? room : cut.minutes);
        down = Math.min(down, place % 2 === 0 ? cut.minutes : room);
      }
      const change = chance(down, up + down) ? up : -down;
      for (const [place, cut] of path.entries()) move(cut, place % 2 === 0 ? change : -change);
    }
  }
  sortHolders(work, holders);
  return holders;
}
