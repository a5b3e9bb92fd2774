import { consecutivePick } from "./consecutive-pick.ts";
import { pickInSequence, roundRobinSequence, sesquiSequence } from "./picking-sequence.ts";
import { randomDecline } from "./random-decline.ts";
import { rotatingPick } from "./rotating-pick.ts";
import { checkRule } from "./rule.ts";
import type { Draw, DrawInput, Rule } from "./types.ts";

/** Runs a rule. Published rounds replay through here, so a version's output never changes. */
export function draw(rule: Rule, input: DrawInput): Draw {
  checkRule(rule, input.rankings.length, input.choreCount);
  switch (rule.name) {
    case "consecutive-pick":
      return consecutivePick(rule, input);
    case "random-decline":
      return randomDecline(rule.decline, input);
    case "rotating-pick":
      return rotatingPick(rule.rota, input);
    case "sesqui-round-robin":
      return pickInSequence(sesquiSequence(input.rankings.length, input.choreCount), input);
    case "round-robin":
      return pickInSequence(roundRobinSequence(input.rankings.length, input.choreCount), input);
  }
}
