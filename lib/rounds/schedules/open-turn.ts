import { isEvenhandError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import type { Transaction } from "../../platform/database.ts";
import { freezeTerms } from "../freeze-terms.ts";
import { loadRoster } from "../load-roster.ts";
import { writeDraft } from "../write-draft.ts";
import type { Schedule } from "./stored.ts";
import { usablePlan } from "./usable-plan.ts";

export type Outcome = Pick<Schedule, "lastRound" | "problem">;

/** "Chores, 4 Jan 2027". A long name gives way to the date. */
function datedTitle(title: string, day: string): string {
  const date = new Date(day).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
  const ending = `, ${date}`;
  return (
    [...title]
      .slice(0, LIMITS.nameLength - ending.length)
      .join("")
      .trimEnd() + ending
  );
}

/** Opens the round, or says why it cannot and leaves no draft behind. */
export async function openTurn(
  transaction: Transaction,
  { groupId, settings, lastRound }: Schedule,
  startsOn: string,
  deadline: Date,
): Promise<Outcome> {
  await transaction.$executeRaw`SAVEPOINT opening`;
  try {
    const plan = {
      ...usablePlan(settings, await loadRoster(transaction, groupId)),
      title: datedTitle(settings.title, startsOn),
      startsOn,
      deadline: deadline.toISOString(),
    };
    const round = await writeDraft(transaction, groupId, plan);
    const { periods } = await freezeTerms(transaction, round, plan, null);
    return { lastRound: { id: round.id, until: periods?.at(-1)?.to ?? startsOn }, problem: null };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    await transaction.$executeRaw`ROLLBACK TO SAVEPOINT opening`;
    return { lastRound, problem: error.message };
  }
}
