// Times one mechanism on one file, in a process of its own so that the heap and the peak memory are its alone.
import { readFileSync } from "node:fs";
import { allocate, type AllocateInput } from "../lib/index.ts";

export interface Case {
  path: string;
  options: Partial<AllocateInput>;
  repeats: number;
}

export interface CaseResult {
  /** The best time of `allocate` over the best time of `JSON.parse`. */
  ratio: number;
  peakMb: number;
}

const { path, options, repeats } = JSON.parse(process.argv[2]!) as Case;
const text = readFileSync(path, "utf8");

let bestParse = Infinity;
let bestAllocate = Infinity;
for (let repeat = 0; repeat < repeats; repeat++) {
  const start = performance.now();
  const input = JSON.parse(text) as AllocateInput;
  const parsed = performance.now();
  allocate({ ...input, ...options });
  bestAllocate = Math.min(bestAllocate, performance.now() - parsed);
  bestParse = Math.min(bestParse, parsed - start);
}

const result: CaseResult = { ratio: bestAllocate / bestParse, peakMb: process.resourceUsage().maxRSS / 1024 };
process.stdout.write(JSON.stringify(result));
