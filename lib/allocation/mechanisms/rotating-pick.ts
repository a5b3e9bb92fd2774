import { z } from "zod";
import { describeValue } from "../../common/describe.ts";
import { EvenhandError } from "../../common/error.ts";
import { type Fault, type Published, sizeOf } from "../faults.ts";
import { preferenceOrder } from "../ranking.ts";
import { memberOrder, openStream, shuffle } from "../stream.ts";
import type { Draw, DrawInput, Size } from "../types.ts";
import { bounded, type Mechanism, type OwnView } from "./mechanism.ts";
import { blockRatio, type Bound, boundFault, outOfBounds, rotaMeetsBound } from "./parts/bundle-bound.ts";
import { bundlesOf } from "./parts/bundles.ts";
import { colourTickets } from "./parts/colouring.ts";
import { countTickets } from "./parts/tickets.ts";

export interface RotatingPickRule {
  name: "rotating-pick";
  version: 1;
  rota: boolean;
}

const NAME = { name: "rotating-pick", version: 1 } as const;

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
function rotateAndColour(
  { rota: isRota }: RotatingPickRule,
  { choreCount, rankings, seed }: DrawInput,
): Draw {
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

function checkRota({ rota }: RotatingPickRule): void {
  if (typeof rota !== "boolean") {
    const message = `The option "rota" must be true or false, not ${describeValue(rota)}.`;
    throw new EvenhandError("invalid-rota", message, "rota");
  }
}

/** She has one ticket from each of her blocks, and only the last block can give her a blank. */
export function blockBound({ memberCount, choreCount }: Size): Bound {
  const places = Array.from(
    { length: Math.ceil(choreCount / memberCount) },
    (_, block) => block * memberCount,
  );
  return { places, fewest: Math.floor(choreCount / memberCount) };
}

function ticketsFault(_rule: RotatingPickRule, published: Published, view: OwnView): Fault {
  const { terms, rota } = published;
  if (!rota) return boundFault(published, view, blockBound(sizeOf(terms)));
  const bundles = rota.map((split) => split[view.member]!);
  return rotaMeetsBound({ ...sizeOf(terms), ranking: Array.from(view.preference) }, bundles)
    ? undefined
    : outOfBounds(terms, view.member);
}

export const rotatingPick: Mechanism<RotatingPickRule> = {
  ...NAME,
  option: "rota",
  ruleSchema: z.strictObject({ name: z.literal(NAME.name), version: z.literal(1), rota: z.boolean() }),
  plan: ({ rota }) => ({ ...NAME, rota: rota ?? false }),
  check: checkRota,
  isRota: ({ rota }) => rota,
  draw: rotateAndColour,
  // Over a whole rota her chores are exactly her tickets, so nothing is left to chance.
  guarantee: ({ rota }, { memberCount }) =>
    bounded(blockRatio(memberCount), rota ? "always" : "in-expectation"),
  sizesInTurn: (_rule, { memberCount, choreCount }, order) => {
    const share = choreCount / memberCount;
    return order.map(() => [...new Set([Math.floor(share), Math.ceil(share)])]);
  },
  ownFault: ticketsFault,
};
