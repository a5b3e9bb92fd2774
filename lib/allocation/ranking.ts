import { describeValue } from "../common/describe.ts";
import { EvenhandError } from "../common/error.ts";
import { openStream, shuffle } from "./stream.ts";
import type { Ranking } from "./types.ts";

interface CompleteRanking {
  /** Every chore, most willing first, ascending within a tie. */
  chores: Int32Array;
  /** Where each tie of two or more lies in `chores`. */
  ties: { start: number; end: number }[];
}

function refusal(chore: unknown, choreCount: number, isRepeat: boolean): EvenhandError {
  return isRepeat
    ? new EvenhandError("repeated-chore", `The ranking lists chore ${describeValue(chore)} twice.`, "ranking")
    : new EvenhandError(
        "unknown-chore",
        `The ranking lists ${describeValue(chore)}, but the ${choreCount} chores are numbered from 0.`,
        "ranking",
      );
}

function markListed(listed: Uint8Array, chore: number): number {
  if (!Number.isInteger(chore) || listed[chore] !== 0) {
    throw refusal(chore, listed.length, typeof chore === "number" && listed[chore] === 1);
  }
  listed[chore] = 1;
  return chore;
}

/** Validates and fills in a ranking in one pass. */
function complete(ranking: Ranking, choreCount: number): CompleteRanking {
  if (!Array.isArray(ranking)) {
    throw new EvenhandError("invalid-input", "A ranking must be a list.", "ranking");
  }
  const chores = new Int32Array(choreCount);
  const listed = new Uint8Array(choreCount);
  const ties: CompleteRanking["ties"] = [];
  let end = 0;

  for (let place = 0; place < ranking.length; place++) {
    const entry = ranking[place];
    if (Array.isArray(entry)) {
      const start = end;
      for (const chore of entry) chores[end++] = markListed(listed, chore);
      if (end - start > 1) {
        chores.subarray(start, end).sort();
        ties.push({ start, end });
      }
    } else {
      chores[end++] = markListed(listed, entry);
    }
  }
  if (choreCount - end > 1) ties.push({ start: end, end: choreCount });
  for (let chore = 0; end < choreCount; chore++) {
    if (listed[chore] === 0) chores[end++] = chore;
  }
  return { chores, ties };
}

/** Every chore in its tie, most willing first. The chores left out are the last tier. */
export function tiersOf(ranking: Ranking, choreCount: number): number[][] {
  const { chores, ties } = complete(ranking, choreCount);
  const tiers: number[][] = [];
  let place = 0;
  for (const { start, end } of ties) {
    for (; place < start; place++) tiers.push([chores[place]!]);
    tiers.push(Array.from(chores.subarray(start, end)));
    place = end;
  }
  for (; place < choreCount; place++) tiers.push([chores[place]!]);
  return tiers;
}

/**
 * Validates a ranking and gives the one form shared by all that mean the same: ties ascending,
 * a tie of one written bare, no empty tie, and the last tier left out.
 */
export function normaliseRanking(ranking: Ranking, choreCount: number): Ranking {
  return tiersOf(ranking, choreCount)
    .slice(0, -1)
    .map((tier) => (tier.length === 1 ? tier[0]! : tier));
}

/** A member's strict order of every chore, most willing first: her own stream shuffles each tie in turn. */
export function preferenceOrder(
  seed: string,
  member: number,
  ranking: Ranking,
  choreCount: number,
): Int32Array {
  const { chores, ties } = complete(ranking, choreCount);
  if (ties.length > 0) {
    const stream = openStream(seed, `ties/${member}`);
    for (const { start, end } of ties) shuffle(stream, chores.subarray(start, end));
  }
  return chores;
}
