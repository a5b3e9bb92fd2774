import { consecutivePick } from "./consecutive-pick.ts";
import { randomDecline } from "./random-decline.ts";
import { checkRule } from "./rule.ts";
import type { Draw, DrawInput, Rule } from "./types.ts";

/** Runs a rule. Published rounds replay through here, so a version's output never changes. */
export function draw(rule: Rule, input: DrawInput): Draw {
  checkRule(rule, input.rankings.length, input.choreCount);
  switch (rule.name) {
    case "consecutive-pick":
      return consecutivePick(rule.quotas, input);
    case "random-decline":
      return randomDecline(rule.decline, input);
  }
}
