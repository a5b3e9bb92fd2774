// How evenly time and cost fall when chores differ in length. See docs/benchmarks.md.
import loadHighs from "highs";
import { draw, planRule, type RulePlan, targetsOf } from "../lib/allocation/rule.ts";
import { type Household, HOUSEHOLDS, type Member, simulateMembers } from "./households.ts";
import { seedOf } from "./tastes.ts";

type Name = keyof typeof HOUSEHOLDS;
type Plan = Pick<RulePlan, "mechanism" | "quotas">;

const GROUPS = 1_000;
const FEWER_GROUPS = 100;

const HAT = "From a hat";
const FITTED = "FittedPick";
const METHODS: Record<string, Plan> = {
  ConsecutivePick: { mechanism: "consecutive-pick" },
  [HAT]: { mechanism: "consecutive-pick", quotas: "even" },
  RotatingPick: { mechanism: "rotating-pick" },
  [FITTED]: { mechanism: "fitted-pick" },
};

/** The most that FittedPick may have of minutes between the busiest and the idlest, and of the worst cost. */
const TARGETS: [Name, number, number][] = [
  ["flat of 2", 10, 0.94],
  ["flat of 3", 14, 0.95],
  ["family of 4", 25, 0.94],
];

const highs = await loadHighs();

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function mean(numbers: readonly number[]): number {
  return sum(numbers) / numbers.length;
}

function groupsOf(name: Name, count: number): { members: Member[]; seed: string }[] {
  return Array.from({ length: count }, (_, group) => ({
    members: simulateMembers(seedOf(`costs ${name} ${group}`), HOUSEHOLDS[name]),
    seed: seedOf(`draw ${name} ${group}`),
  }));
}

function drawFor(
  { shares, chores }: Household,
  method: string,
  { members, seed }: { members: Member[]; seed: string },
): { bundles: number[][]; targets: number[] | null } {
  const choreCount = chores.length;
  const rule = planRule({ ...METHODS[method]!, memberCount: shares.length, choreCount, shares, chores });
  const rankings = members.map(({ piles }) => (method === HAT ? [] : piles));
  const { order, bundles } = draw(rule, { choreCount, rankings, seed });
  return { bundles, targets: targetsOf(rule, order) };
}

function minutesOf({ chores }: Household, bundle: readonly number[]): number {
  return sum(bundle.map((chore) => chores[chore]!.minutes));
}

/** The split that is best for the worst-off member, by the true costs. It counts each kind's occurrences. */
function bestSplit({ chores }: Household, members: readonly Member[]): number[][] {
  const kinds = [...new Set(chores.map(({ kind }) => kind))].map((kind) =>
    [...chores.keys()].filter((chore) => chores[chore]!.kind === kind),
  );
  const counts = members.map((_, member) => kinds.map((_, kind) => `x${member}_${kind}`));
  const model = [
    "Minimize\nworst\nSubject To",
    ...kinds.map(({ length }, kind) => `${counts.map((hers) => hers[kind]).join(" + ")} = ${length}`),
    ...members.map(({ costs }, member) => {
      const terms = kinds.map(([chore], kind) => `${costs[chore!]} ${counts[member]![kind]}`);
      return `${terms.join(" + ")} - ${sum(costs) / members.length} worst <= 0`;
    }),
    "General",
    ...counts.flat(),
    "End",
  ].join("\n");
  const solution = highs.solve(model, { mip_rel_gap: 0 });
  if (solution.Status !== "Optimal") throw new Error(`HiGHS ended with "${solution.Status}".`);
  return counts.map((hers) =>
    hers.flatMap((name, kind) => kinds[kind]!.splice(0, Math.round(solution.Columns[name]!.Primal))),
  );
}

/** Prints a row for each household of equal members, and gives the targets that FittedPick misses. */
function compareMethods(): string[] {
  const rows: Record<string, Record<string, string>> = {};
  const misses: string[] = [];
  for (const [name, mostGap, mostCost] of TARGETS) {
    const household = HOUSEHOLDS[name];
    const groups = groupsOf(name, GROUPS);
    const row: Record<string, string> = (rows[name] = {});

    function report(column: string, splits: readonly number[][][]): { gap: number; cost: number } {
      const loads = splits.map((split) => split.map((bundle) => minutesOf(household, bundle)));
      const gap = mean(loads.map((minutes) => Math.max(...minutes) - Math.min(...minutes)));
      const worst = splits.map((split, group) => {
        const parts = groups[group]!.members.map(
          ({ costs }, member) => sum(split[member]!.map((chore) => costs[chore]!)) / sum(costs),
        );
        return Math.max(...parts) * split.length;
      });
      row[column] = `${gap.toFixed(1)} min, ${mean(worst).toFixed(3)}`;
      return { gap, cost: mean(worst) };
    }

    for (const method of Object.keys(METHODS)) {
      const splits = groups.map((group) => drawFor(household, method, group).bundles);
      const { gap, cost } = report(method, splits);
      if (method === FITTED && (gap > mostGap || cost > mostCost)) misses.push(`${name}: ${row[method]}`);
    }
    report(
      "Best possible",
      groups.slice(0, FEWER_GROUPS).map(({ members }) => bestSplit(household, members)),
    );
  }
  console.log(
    "Minutes between the busiest and the idlest, and the worst-off member's cost over an equal part:",
  );
  console.log(`means of ${GROUPS} groups, and of the first ${FEWER_GROUPS} for the best possible split`);
  console.table(rows);
  return misses;
}

/** Only FittedPick can keep the rules of these. */
function describeRestricted(name: Name): Record<string, string> {
  const household: Household = HOUSEHOLDS[name];
  const draws = groupsOf(name, FEWER_GROUPS).map((group) => drawFor(household, FITTED, group));
  const distances = draws.map(({ bundles, targets }) =>
    bundles.map((bundle, member) => Math.abs(minutesOf(household, bundle) - targets![member]!)),
  );
  return {
    "Mean target": mean(draws[0]!.targets!).toFixed(0),
    "Longest chore": String(Math.max(...household.chores.map(({ minutes }) => minutes))),
    "Mean distance": mean(distances.flat()).toFixed(0),
    "A group's greatest, on average": mean(distances.map((group) => Math.max(...group))).toFixed(0),
    "Greatest of all": String(Math.max(...distances.flat())),
  };
}

/** Prints the tables, and gives the targets missed. */
export function benchHouseholds(): string[] {
  const misses = compareMethods();
  console.log(`FittedPick with shares and restrictions: minutes from the target, in ${FEWER_GROUPS} groups`);
  const names = ["family's week", "department"] as const;
  console.table(Object.fromEntries(names.map((name) => [name, describeRestricted(name)])));
  return misses;
}
