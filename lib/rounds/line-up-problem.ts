import { LIMITS } from "../limits.ts";
import type { LineUp } from "./line-up.ts";

/** Why no round can be opened on this line-up, if so. */
export function lineUpProblem({ members, chores, pinned, periods, away }: LineUp): string | null {
  if (members.length === 0) {
    return away.length > 0
      ? "Everyone who was chosen is away on these dates."
      : "Choose at least one member.";
  }
  if (chores.length === 0) {
    return pinned.length > 0
      ? "Every chosen chore is pinned, so there is nothing to draw."
      : "Choose at least one chore.";
  }
  if (members.length > LIMITS.membersPerRound) {
    return `A round holds at most ${LIMITS.membersPerRound.toLocaleString("en")} members.`;
  }
  if (chores.length + pinned.length > LIMITS.choresPerRound) {
    return `A round holds at most ${LIMITS.choresPerRound.toLocaleString("en")} chores, counting every copy.`;
  }
  if (periods.length > LIMITS.membersPerRota) {
    return `A rota has one period for each member, and takes at most ${LIMITS.membersPerRota} members.`;
  }
  return null;
}
