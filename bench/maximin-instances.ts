import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { z } from "zod";

const instanceSchema = z.object({
  name: z.string(),
  agents: z.number(),
  costs: z.array(z.number()),
  optimum: z.number().optional(),
});

export type Instance = z.infer<typeof instanceSchema>;

export interface InstanceSet {
  title: string;
  instances: Instance[];
}

/** One `{ name, agents, costs, optimum }` a line. */
export function readSet(path: string): InstanceSet {
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return { title: basename(path), instances: lines.map((line) => instanceSchema.parse(JSON.parse(line))) };
}

let state = 20_240_229;

function between(low: number, high: number): number {
  state = (state * 48271) % 2147483647;
  return low + (state % (high - low + 1));
}

function uniform(chores: number, agents: number, low: number, high: number): Instance {
  const costs = Array.from({ length: chores }, () => between(low, high));
  return { name: `${chores} costs of ${low} to ${high} for ${agents}`, agents, costs };
}

/** Equal loads cut at random, so the optimum is known and leaves no room to spare. */
function perfect(each: number, agents: number, optimum: number): Instance {
  const costs = Array.from({ length: agents }, () => {
    const cuts = Array.from({ length: each - 1 }, () => between(1, optimum - 1)).sort((a, b) => a - b);
    return [...cuts, optimum].map((cut, index) => cut - (cuts[index - 1] ?? 0));
  }).flat();
  return { name: `${agents} loads of ${optimum} cut in ${each}`, agents, costs, optimum };
}

/** `shapes` are pairs of chores and members. */
function uniformSet(title: string, shapes: [number, number][], highs: number[]): InstanceSet {
  const instances = shapes.flatMap(([chores, agents]) =>
    highs.flatMap((high) => [1, high / 5, high / 2].map((low) => uniform(chores, agents, low, high))),
  );
  return { title, instances };
}

export function generatedSets(): InstanceSet[] {
  const shapes = (chores: number[], each: number[]): [number, number][] =>
    chores.flatMap((count) => each.map((share): [number, number] => [count, Math.round(count / share)]));
  return [
    uniformSet("20-60 chores, costs to 10^4", shapes([20, 40, 60], [2, 2.5, 3, 4, 10]), [100, 1_000, 10_000]),
    uniformSet("100-200 chores, costs to 10^3", shapes([100, 200], [2, 2.5, 3, 5]), [100, 1_000]),
    uniformSet("100-200 chores, costs to 10^4", shapes([100, 200], [2.5, 3, 5]), [10_000]),
    uniformSet("2,000 chores, costs to 10^4", shapes([2_000], [2, 3, 20]), [100, 10_000]),
    uniformSet("20-40 chores, costs to 10^9", shapes([20, 40], [2.5, 4, 10]), [1e9]),
    {
      title: "perfect packings",
      instances: [3, 5].flatMap((each) =>
        [10, 20, 50].flatMap((agents) => [300, 10_000].map((load) => perfect(each, agents, load))),
      ),
    },
  ];
}
