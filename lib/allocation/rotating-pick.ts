import { bundlesOf } from "./bundles.ts";
import { colourTickets } from "./colouring.ts";
import { memberOrder } from "./order.ts";
import { preferenceOrder } from "./ranking.ts";
import { openStream, shuffle } from "./stream.ts";
import { countTickets } from "./tickets.ts";
import type { Draw, DrawInput } from "./types.ts";

/** Each member's tickets from least willing to most, then one for each blank chore that fills her last block. */
function ticketTable(
  tickets: readonly Uint16Array[],
  preferences: readonly Int32Array[],
  paddedCount: number,
): Uint16Array {
  const table = new Uint16Array(tickets.length * paddedCount);
  let end = 0;
  for (const [member, counts] of tickets.entries()) {
    const preference = preferences[member]!;
    for (let place = preference.length - 1; place >= 0; place--) {
      const chore = preference[place]!;
      for (let count = counts[chore]!; count > 0; count--) table[end++] = chore;
    }
    for (let blank = preference.length; blank < paddedCount; blank++) table[end++] = blank;
  }
  return table;
}

/** Strategyproof in expectation, and within 2 - 1/n in every split. Proved in docs/mechanisms.md. */
export function rotatingPick(isRota: boolean, { choreCount, rankings, seed }: DrawInput): Draw {
  const memberCount = rankings.length;
  const order = memberOrder(seed, memberCount);
  const preferences = rankings.map((ranking, member) => preferenceOrder(seed, member, ranking, choreCount));

  const blocksEach = Math.max(1, Math.ceil(choreCount / memberCount));
  const blockCount = memberCount * blocksEach;
  const table = ticketTable(countTickets(order, preferences, choreCount), preferences, blockCount);

  function splitOf(choreOfBlock: Uint16Array): number[][] {
    const owners = new Int32Array(blockCount);
    for (let block = 0; block < blockCount; block++) {
      owners[choreOfBlock[block]!] = Math.floor(block / blocksEach);
    }
    return bundlesOf(owners.subarray(0, choreCount), memberCount);
  }

  const colours = shuffle(openStream(seed, "split"), [...rankings.keys()]);
  if (!isRota) {
    const [drawn] = colourTickets(table, blockCount, colours[0]!, colours[0]! + 1);
    return { order, bundles: splitOf(drawn!), trace: {} };
  }
  const coloured = colourTickets(table, blockCount, 0, memberCount);
  const rota = colours.map((colour) => splitOf(coloured[colour]!));
  return { order, bundles: rota[0]!, rota, trace: {} };
}
