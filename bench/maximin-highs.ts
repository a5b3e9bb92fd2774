import loadHighs from "highs";
import type { Instance } from "./maximin-instances.ts";

const highs = await loadHighs();

/** The assignment model. The k-th largest chore may go to the first k members only, which cuts symmetry. */
function toModel({ costs, agents }: Instance): string {
  const sorted = costs.toSorted((a, b) => b - a);
  const choices = sorted.map((_, chore) =>
    Array.from({ length: Math.min(chore + 1, agents) }, (_, member) => `x${chore}_${member}`),
  );
  const loads = Array.from({ length: Math.min(agents, costs.length) }, (_, member) =>
    choices.flatMap((names, chore) => (member < names.length ? `${sorted[chore]} ${names[member]}` : [])),
  );
  return [
    "Minimize\nshare\nSubject To",
    ...choices.map((names) => `${names.join(" + ")} = 1`),
    ...loads.map((terms) => `${terms.join(" + ")} - share <= 0`),
    ...(costs.every(Number.isInteger) ? ["General\nshare"] : []),
    "Binary",
    ...choices.flat(),
    "End",
  ].join("\n");
}

/** How long HiGHS takes to prove the optimum. A time-out counts as the limit, and has no optimum. */
export function timeHighs(instance: Instance, limitMs: number): { ms: number; optimum?: number } {
  const model = toModel(instance);
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(model, { time_limit: limitMs / 1000, mip_rel_gap: 0 });
  if (Status === "Optimal") return { ms: performance.now() - start, optimum: ObjectiveValue };
  if (Status === "Time limit reached") return { ms: limitMs };
  throw new Error(`HiGHS ended ${instance.name} with "${Status}".`);
}
