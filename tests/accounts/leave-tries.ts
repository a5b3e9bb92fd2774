import { type Counter, minutesFromNow, rateKey } from "../../lib/accounts/rate-limit.ts";
import { RATES } from "../../lib/common/limits.ts";
import { database } from "../../lib/platform/database.ts";

/** Leaves so many tries on a counter, without making the thousands before them. */
export async function leaveTries(counter: Counter, left: number) {
  const { tries, minutes } = RATES[counter[0]];
  const row = { key: await rateKey(counter), count: tries - left, resetsAt: minutesFromNow(minutes) };
  await database().rateCount.upsert({ where: { key: row.key }, create: row, update: row });
}
