// Times one mechanism on one file, in a process of its own so that the heap and the peak memory are its alone.
import { readFileSync } from "node:fs";
import { allocate, type AllocateInput } from "../lib/index.ts";

export interface Case {
  path: string;
  /** What `JSON.parse` is timed on, if not on the input itself. */
  baselinePath?: string;
  options: Partial<AllocateInput>;
  repeats: number;
}

export interface CaseResult {
  /** The best time of `allocate` over the best time of `JSON.parse`. */
  ratio: number;
  ms: number;
  peakMb: number;
}

const { path, baselinePath, options, repeats } = JSON.parse(process.argv[2]!) as Case;
const text = readFileSync(path, "utf8");
const baseline = baselinePath && readFileSync(baselinePath, "utf8");

let bestParse = Infinity;
let bestAllocate = Infinity;
for (let repeat = 0; repeat < repeats; repeat++) {
  const start = performance.now();
  let input = JSON.parse(baseline ?? text) as AllocateInput;
  bestParse = Math.min(bestParse, performance.now() - start);
  if (baseline) input = JSON.parse(text) as AllocateInput;
  const parsed = performance.now();
  allocate({ ...input, ...options });
  bestAllocate = Math.min(bestAllocate, performance.now() - parsed);
}

const result: CaseResult = {
  ratio: bestAllocate / bestParse,
  ms: bestAllocate,
  peakMb: process.resourceUsage().maxRSS / 1024,
};
process.stdout.write(JSON.stringify(result));
