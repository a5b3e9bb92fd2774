import { ratioOfQuotas } from "./quotas.ts";
import { checkRule } from "./rule.ts";
import type { Guarantee, Rule } from "./types.ts";

/** What a rule promises every member, whatever the rankings and the seed. */
export function guaranteeOf(rule: Rule, memberCount: number, choreCount: number): Guarantee {
  checkRule(rule, memberCount, choreCount);
  switch (rule.name) {
    case "consecutive-pick": {
      const fraction = ratioOfQuotas(rule.quotas);
      return { ratio: fraction.numerator / fraction.denominator, fraction, strategyproof: "always" };
    }
    case "random-decline":
      // Theorem 4.6 bounds an average over seeds, and says nothing useful of one draw.
      return { ratio: null, fraction: null, strategyproof: "in-expectation" };
  }
}
