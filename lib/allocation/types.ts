/**
 * Chores by index, most willing first. An inner list is a tie, and chores left out tie for last.
 * The empty ranking is one big tie.
 */
export type Ranking = readonly (number | readonly number[])[];

export interface Size {
  memberCount: number;
  choreCount: number;
}

/** Members and chores are indexes from here down; names exist only in `allocate` and in the terms. */
export interface DrawInput {
  choreCount: number;
  rankings: readonly Ranking[];
  /** 64 lowercase hex digits. */
  seed: string;
  /** A long draw reports how far it has come, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** What a mechanism makes public beyond the order and the bundles. */
export interface Trace {
  /** RandomDecline: the member to whom each chore was first dealt. */
  deal?: number[];
  /** RandomDecline: the declined chores, ascending. */
  pool?: number[];
}

export interface Draw {
  /** The seeded order of members: their turns, the order in which a pool is dealt, or the circle. */
  order: number[];
  /**
   * Each member's chores, ascending, so that their sequence tells nothing of her ranking. A chore that needs
   * k people is in k bundles.
   */
  bundles: number[][];
  /** RotatingPick with a rota: all n splits in their seeded order. The first is `bundles`. */
  rota?: number[][][];
  trace: Trace;
}

/**
 * The promises are made to a member whose ranking describes her costs: it is honest, and the chores that it ties or
 * leaves out cost her the same. One who gives no ranking has tied them all.
 */
export interface Guarantee {
  /** No such member's load exceeds this many times her maximin share. Null when no bound is claimed. */
  ratio: number | null;
  /** The same ratio, exactly and in lowest terms. */
  fraction: { numerator: number; denominator: number } | null;
  /** Whether no other ranking can serve such a member better. */
  strategyproof: "always" | "in-expectation" | "no";
}
