import { HOUR_MS } from "../common/days.ts";
import { LINK_KINDS } from "../outbox/kinds.ts";
import { mailIsOn, OUTBOX_MS, SEND_MAIL, STALE } from "../outbox/outbox.ts";
import { now } from "../platform/clock.ts";
import { database } from "../platform/database.ts";
import { enqueue } from "../platform/jobs/enqueue.ts";
import { log } from "../platform/log.ts";
import { senderAddress } from "../platform/mail/addresses.ts";
import { SEND_LIMIT_MS, SmtpClient } from "../platform/mail/smtp-client.ts";
import type { SmtpFailure } from "../platform/mail/smtp-failure.ts";
import { settings } from "../platform/settings.ts";
import type { QueuedMail } from "./letters/letter.ts";
import { writeLetter } from "./letters/write-letter.ts";

/** Longer than a try can take. If the server is killed in one, the mail falls due again after this. */
const CLAIM_MS = 5 * SEND_LIMIT_MS;
const FIRST_PAUSE_MS = 15_000;
const LONGEST_PAUSE_MS = { unavailable: 5 * 60_000, deferred: HOUR_MS };
/** How long the mail under way may take once the server is stopping. Cut off, it might be sent twice. */
const GRACE_MS = 2_000;

/** Takes one mail out of every other server's reach, holding no lock while it is sent. Links go first. */
async function claimNext(): Promise<QueuedMail | undefined> {
  const at = now();
  const [mail] = await database().$queryRaw<QueuedMail[]>`
    UPDATE "Mail" SET "dueAt" = ${new Date(at.getTime() + CLAIM_MS)}, attempts = attempts + 1
    WHERE id = (
      SELECT id FROM "Mail" WHERE "settledAt" IS NULL AND "dueAt" <= ${at}
      ORDER BY kind = ANY(${[...LINK_KINDS]}::text[]) DESC, "dueAt", id
      LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, kind, "accountId", about, attempts`;
  return mail;
}

async function settle({ id }: QueuedMail, problem: string | null): Promise<void> {
  await database().mail.updateMany({ where: { id }, data: { settledAt: now(), problem } });
}

async function recordFailure(mail: QueuedMail, failure: SmtpFailure): Promise<void> {
  const { id, kind, attempts } = mail;
  const entry = { mail: id, kind, attempts, reason: failure.reason };
  if (failure.kind === "refused") {
    log.warn(entry, "A mail's recipient was refused for good");
    return settle(mail, failure.reason);
  }
  log.warn(entry, "A mail could not be sent, and will be tried again");
  const pause = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), LONGEST_PAUSE_MS[failure.kind]);
  await database().mail.updateMany({
    where: { id, settledAt: null },
    data: { dueAt: new Date(now().getTime() + pause), problem: failure.reason },
  });
}

/** False if the mail server is in no state to take another. */
async function deliver(client: SmtpClient, mail: QueuedMail, cutOff: AbortSignal): Promise<boolean> {
  const letter = await writeLetter(mail);
  const failure = letter && (await client.send({ ...letter, id: mail.id }, cutOff));
  if (failure) await recordFailure(mail, failure);
  else await settle(mail, letter ? null : STALE);
  return failure?.kind !== "unavailable";
}

/** Works through the outbox until nothing is due or the mail server fails. `sweepOutbox` takes it up again. */
export async function sendDueMail(stopping: AbortSignal): Promise<void> {
  const url = settings().EVENHAND_SMTP_URL;
  if (!url) return;
  const client = new SmtpClient(url, senderAddress(settings()));
  const cutOff = new AbortController();
  function startGrace(): void {
    setTimeout(() => cutOff.abort(), GRACE_MS).unref();
  }
  stopping.addEventListener("abort", startGrace);
  try {
    while (!stopping.aborted) {
      const mail = await claimNext();
      if (!mail || !(await deliver(client, mail, cutOff.signal))) return;
    }
  } finally {
    stopping.removeEventListener("abort", startGrace);
    client.close();
  }
}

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
