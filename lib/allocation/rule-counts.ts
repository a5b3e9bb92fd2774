import { sesquiSequence } from "./picking-sequence.ts";
import { evenQuotas } from "./quotas.ts";
import { checkRule } from "./rule.ts";
import type { Rule } from "./types.ts";

export interface BundleSizes {
  least: number;
  most: number;
}

function rangeOf(counts: readonly number[]): BundleSizes {
  return { least: Math.min(...counts), most: Math.max(...counts) };
}

/** The fewest and the most chores that anybody gets in one split. Null when chance decides. */
export function bundleSizes(rule: Rule, memberCount: number, choreCount: number): BundleSizes | null {
  checkRule(rule, memberCount, choreCount);
  switch (rule.name) {
    case "consecutive-pick":
      return rangeOf(rule.quotas);
    case "random-decline":
      return null;
    case "rotating-pick":
    case "round-robin":
      return rangeOf(evenQuotas(memberCount, choreCount));
    case "sesqui-round-robin": {
      const counts = new Array<number>(memberCount).fill(0);
      for (const turn of sesquiSequence(memberCount, choreCount)) counts[turn]!++;
      return rangeOf(counts);
    }
  }
}
