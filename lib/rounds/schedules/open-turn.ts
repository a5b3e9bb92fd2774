import { isEvenhandError } from "../../error.ts";
import type { Transaction } from "../../platform/database.ts";
import { freezeTerms } from "../freeze-terms.ts";
import { loadBareRoster } from "../load-roster.ts";
import { writeDraft } from "../write-draft.ts";
import type { Schedule } from "./stored.ts";
import { turnPlan } from "./usable-plan.ts";

export type Outcome = Pick<Schedule, "lastRound" | "problem">;

/** Opens the round, or says why it cannot and leaves no draft behind. */
export async function openTurn(
  transaction: Transaction,
  { groupId, settings, lastRound }: Schedule,
  startsOn: string,
  deadline: Date,
): Promise<Outcome> {
  await transaction.$executeRaw`SAVEPOINT opening`;
  try {
    const plan = turnPlan(settings, await loadBareRoster(transaction, groupId), startsOn, deadline);
    const round = await writeDraft(transaction, groupId, plan);
    const { periods } = await freezeTerms(transaction, round, plan, null);
    return { lastRound: { id: round.id, until: periods?.at(-1)?.to ?? startsOn }, problem: null };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    await transaction.$executeRaw`ROLLBACK TO SAVEPOINT opening`;
    return { lastRound, problem: error.message };
  }
}
