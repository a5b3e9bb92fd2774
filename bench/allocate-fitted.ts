// Inputs for FittedPick, whose speed depends on the chores' facts and on how members rank.
import { integerBelow, openStream } from "../lib/allocation/stream.ts";
import type { AllocateInput, Chore } from "../lib/index.ts";
import { HOUSEHOLDS, pileOf, simulateMembers } from "./households.ts";
import { honestRanking, seedOf, simulateCosts } from "./tastes.ts";

type Input = AllocateInput<Chore>;

export interface Shape {
  ranks: "piles" | "identical" | "nobody";
  /** A tenth of pairs are ruled out, or all but three members of each chore. */
  able: "most" | "three";
  people: number;
}

/** The targets are for the first. */
export const SHAPES: Record<string, Shape> = {
  "three piles": { ranks: "piles", able: "most", people: 1 },
  "identical strict rankings": { ranks: "identical", able: "most", people: 1 },
  "nobody ranks": { ranks: "nobody", able: "most", people: 1 },
  "three can do each chore": { ranks: "piles", able: "three", people: 1 },
  "ten people to a chore": { ranks: "piles", able: "most", people: 10 },
};

export function choreName(chore: number): string {
  return `Chore ${chore}`;
}

function memberName(member: number): string {
  return `Member ${member}`;
}

function inputOf(chores: Omit<Chore, "name">[], rankings: number[][][], seed: string): Input {
  return {
    mechanism: "fitted-pick",
    chores: chores.map((facts, chore) => ({ ...facts, name: choreName(chore) })),
    members: rankings.map((tiers, member) => ({
      name: memberName(member),
      ranking: tiers.map((tier) => (tier.length === 1 ? choreName(tier[0]!) : tier.map(choreName))),
    })),
    seed,
  };
}

export function largeInput(memberCount: number, choreCount: number, { ranks, able, people }: Shape): Input {
  const seed = seedOf(`fitted ${memberCount}`);
  const stream = openStream(seed, "pool");
  const names = Array.from({ length: memberCount }, (_, member) => memberName(member));
  const chores = Array.from({ length: choreCount }, () => ({
    minutes: 5 * (1 + integerBelow(stream, 24)),
    people,
    only:
      able === "most"
        ? names.filter(() => integerBelow(stream, 10) > 0)
        : [...new Set([0, 1, 2].map(() => names[integerBelow(stream, memberCount)]!))],
  }));
  const costs = simulateCosts(seed, memberCount, choreCount, ranks === "identical" ? "identical" : "mixed");
  const rankings = costs.map((hers) => {
    if (ranks === "nobody") return [];
    if (ranks === "identical") return honestRanking(hers).map((chore) => [chore]);
    return [0, 1, 2].map((pile) => [...hers.keys()].filter((chore) => pileOf(hers[chore]!) === pile));
  });
  return inputOf(chores, rankings, seed);
}

export function familyInput(): Input {
  const seed = seedOf("fitted family");
  const family = HOUSEHOLDS["family of 4"];
  const rankings = simulateMembers(seed, family).map(({ piles }) => piles);
  const chores = family.chores.map(({ minutes }) => ({ minutes }));
  return inputOf(chores, rankings, seed);
}
