import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { log } from "../platform/log.ts";
import { SEND_MAIL } from "./jobs.ts";
import { mailIsOn } from "./mail-is-on.ts";
import { OUTBOX_MS } from "./outbox.ts";

/** Clears out what is old, and wakes the sender for whatever is due, so that no mail depends on a job. */
export async function sweepOutbox(): Promise<void> {
  const at = now();
  const longAgo = new Date(at.getTime() - OUTBOX_MS);
  await database().mail.deleteMany({ where: { settledAt: { lt: longAgo } } });
  await database().mailToken.deleteMany({ where: { expiresAt: { lt: longAgo } } });
  const { count } = await database().mail.updateMany({
    where: { settledAt: null, createdAt: { lt: longAgo } },
    data: { settledAt: at, problem: "Too old to send" },
  });
  if (count > 0) log.warn({ count }, "Gave up on mail that is too old to send");
  if (!mailIsOn()) return;
  const due = await database().mail.findFirst({ where: { settledAt: null, dueAt: { lte: at } } });
  if (due) await enqueue(database(), SEND_MAIL, {}, { key: "sweep" });
}
