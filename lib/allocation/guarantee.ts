import type { Fraction } from "./fraction.ts";
import { ratioOfQuotas } from "./quotas.ts";
import { checkRule } from "./rule.ts";
import type { Guarantee, Rule } from "./types.ts";

function bounded(fraction: Fraction, strategyproof: Guarantee["strategyproof"]): Guarantee {
  return { ratio: fraction.numerator / fraction.denominator, fraction, strategyproof };
}

/** 2 - 1/n. */
function roundRobinRatio(memberCount: number): Fraction {
  return { numerator: 2 * memberCount - 1, denominator: memberCount };
}

/** Theorem 3.3 of Aziz, Li and Wu (2020). */
function sesquiRatio(memberCount: number): Fraction {
  if (memberCount === 1) return { numerator: 1, denominator: 1 };
  if (memberCount === 2) return { numerator: 4, denominator: 3 };
  return memberCount === 3 ? { numerator: 7, denominator: 5 } : { numerator: 5, denominator: 3 };
}

/** What a rule promises each member whose ranking describes her costs, whatever the others' rankings and the seed. */
export function guaranteeOf(rule: Rule, memberCount: number, choreCount: number): Guarantee {
  checkRule(rule, memberCount, choreCount);
  switch (rule.name) {
    case "consecutive-pick":
      // The maximin share presumes equal parts.
      if (rule.byMember) return { ratio: null, fraction: null, strategyproof: "always" };
      return bounded(ratioOfQuotas(rule.quotas), "always");
    case "random-decline":
      // Theorem 4.6 bounds an average over seeds, and says nothing useful of one draw.
      return { ratio: null, fraction: null, strategyproof: "in-expectation" };
    case "rotating-pick":
      // Over a whole rota her chores are exactly her tickets, so nothing is left to chance.
      return bounded(roundRobinRatio(memberCount), rule.rota ? "always" : "in-expectation");
    case "sesqui-round-robin":
      return bounded(sesquiRatio(memberCount), "no");
    case "round-robin":
      return bounded(roundRobinRatio(memberCount), "no");
  }
}
