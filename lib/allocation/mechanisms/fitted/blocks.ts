// What keeps every split of a plain round within 2 - 1/n. The proof is RotatingPick's.
import { colourTickets } from "../parts/colouring.ts";
import type { Holders, Ties, Work } from "./work.ts";

/** Deals the runs' tickets out afresh, so that each split gives a member one from each of her blocks. */
export function colourRuns(work: Work, ties: readonly Ties[], runs: readonly Holders[]): Holders[] {
  const { memberCount, choreCount } = work;
  const blocksEach = Math.max(1, Math.ceil(choreCount / memberCount));
  const blockCount = memberCount * blocksEach;
  const table = new Uint16Array(blockCount * runs.length);
  let end = 0;
  for (const [member, { chores }] of ties.entries()) {
    for (const chore of chores.toReversed()) {
      for (const holders of runs) if (holders[chore] === member) table[end++] = chore;
    }
    for (let blank = choreCount; blank < blockCount; blank++) {
      table.fill(blank, end, (end += runs.length / memberCount));
    }
  }
  return colourTickets(table, blockCount, 0, runs.length).map((choreOfBlock) => {
    const holders = new Uint16Array(blockCount);
    for (const [block, chore] of choreOfBlock.entries()) holders[chore] = Math.floor(block / blocksEach);
    return holders.subarray(0, choreCount);
  });
}

/** Whether she has at most ceil(c / n) of the c chores in her last tie, of those in her last two, and so on. */
export function keepsBlocks(work: Work, { chores, ends }: Ties, member: number, holders: Holders): boolean {
  let hers = 0;
  for (let tie = ends.length - 1, place = chores.length; tie >= 0; tie--) {
    const start = tie > 0 ? ends[tie - 1]! : 0;
    while (place > start) if (holders[chores[--place]!] === member) hers++;
    if ((hers - 1) * work.memberCount >= chores.length - start) return false;
  }
  return true;
}
