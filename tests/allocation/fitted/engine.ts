// Hands a round of oracles.ts to the engine.
import { planRule } from "../../../lib/allocation/rule.ts";

export const ruleOf = ({ chores, shares }) =>
  planRule({
    mechanism: "fitted-pick",
    memberCount: shares.length,
    choreCount: chores.length,
    shares,
    chores,
  });

export const inputOf = ({ chores, rankings, seed }) => ({ choreCount: chores.length, rankings, seed });
