import { sum } from "../lib/allocation/maximin/bins.ts";
import { type MaximinShare, maximinShare } from "../lib/allocation/maximin/maximin-share.ts";
import { timeHighs } from "./maximin-highs.ts";
import { generatedSets, type Instance, readSet } from "./maximin-instances.ts";

const LIMIT_MS = 1_000;
const HIGHS_LIMIT_MS = 2_000;
/** HiGHS works to a tolerance, and with costs near 10^9 it can call a model infeasible. */
const HIGHS_LARGEST_COST = 1e6;
const SAMPLE_SIZE = 15;

interface Run extends MaximinShare {
  instance: Instance;
  ms: number;
}

function run(instance: Instance): Run {
  const start = performance.now();
  const share = maximinShare(instance.costs, instance.agents, { timeLimitMs: LIMIT_MS });
  return { ...share, instance, ms: performance.now() - start };
}

function isProved({ lower, upper, ms }: Run): boolean {
  return lower === upper && ms <= LIMIT_MS;
}

function isWrong({ lower, upper, bundles, instance: { costs, agents, optimum = lower } }: Run): boolean {
  const indexes = bundles.flat().sort((a, b) => a - b);
  const isSplit = bundles.length === agents && indexes.join() === [...costs.keys()].join();
  const heaviest = Math.max(...bundles.map((bundle) => sum(bundle.map((index) => costs[index]!))));
  return !isSplit || Math.abs(heaviest - upper) > 1e-12 * upper || lower > optimum || optimum > upper;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function report(figure: string, target: string, met: boolean): void {
  console.log(`${met ? "met   " : "MISSED"}  ${figure} (target: ${target})`);
  if (!met) process.exitCode = 1;
}

const paths = process.argv.slice(2);
const sets = (paths.length > 0 ? paths.map(readSet) : generatedSets()).map(({ title, instances }) => ({
  title,
  runs: instances.map(run),
}));
console.table(
  sets.map(({ title, runs }) => ({
    set: title,
    proved: `${runs.filter(isProved).length} of ${runs.length}`,
    "median ms": median(runs.map(({ ms }) => ms)).toFixed(2),
    "longest ms": Math.max(...runs.map(({ ms }) => ms)).toFixed(0),
    "widest gap": `${(100 * Math.max(...runs.map(({ lower, upper }) => upper / lower - 1))).toFixed(3)}%`,
  })),
);

const all = sets.flatMap(({ runs }) => runs);
const small = all.filter(({ instance }) => instance.costs.length <= 60);
const comparable = (small.length > 0 ? small : all).filter(
  ({ instance }) => Math.max(...instance.costs) <= HIGHS_LARGEST_COST,
);
const sampleSize = Math.min(SAMPLE_SIZE, comparable.length);
const sample = Array.from({ length: sampleSize }, (_, index) => {
  const ours = comparable[Math.floor(((index + 0.5) * comparable.length) / sampleSize)]!;
  return { ours, peer: timeHighs(ours.instance, HIGHS_LIMIT_MS) };
});

const disputed = sample.filter(
  ({ ours, peer: { optimum } }) =>
    optimum !== undefined && (optimum < ours.lower * (1 - 1e-6) || optimum > ours.upper * (1 + 1e-6)),
);
const wrong = new Set([...all.filter(isWrong), ...disputed.map(({ ours }) => ours)]);
for (const { instance, lower, upper } of wrong) console.log(`Wrong: ${instance.name}, ${lower} to ${upper}`);
report(`${wrong.size} of ${all.length} have a wrong bound or split`, "none", wrong.size === 0);

const proved = small.filter(isProved).length;
report(
  `${proved} of ${small.length} with up to 60 chores proved in 1 s`,
  "95%",
  proved >= 0.95 * small.length,
);

if (sampleSize > 0) {
  const speedUp = median(sample.map(({ ours, peer }) => peer.ms / ours.ms));
  report(`${speedUp.toFixed(0)}x as fast as HiGHS, in the median of ${sampleSize}`, "100x", speedUp >= 100);
  const timeOuts = sample.filter(({ peer }) => peer.optimum === undefined).length;
  console.log(`HiGHS ran out of time on ${timeOuts}, each counted as its limit of ${HIGHS_LIMIT_MS} ms.`);
}
