import { type ActivityKind, logActivity } from "../../groups/log-activity.ts";
import type { Transaction } from "../../platform/database.ts";
import type { Schedule } from "./stored.ts";

export async function logSchedule(
  transaction: Transaction,
  { groupId, settings }: Schedule,
  kind: Extract<ActivityKind, `schedule-${string}`>,
  actor: string | null,
  detail?: string,
): Promise<void> {
  await logActivity(transaction, { groupId, kind, actor, subject: settings.title, detail });
}
