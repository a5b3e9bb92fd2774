import { createHmac, timingSafeEqual } from "node:crypto";
import { z } from "zod";
import { EvenhandError } from "../../common/error.ts";
import { type NoticeKind, noticeKindSchema } from "../../outbox/kinds.ts";
import { database } from "../../platform/database.ts";
import { instanceSecret } from "../../platform/instance-secret.ts";

const tokenSchema = z
  .string()
  .transform((token) => token.split("."))
  .pipe(z.tuple([z.uuid(), noticeKindSchema, z.string().regex(/^[0-9a-f]{32}$/)]));

async function signature(...parts: string[]): Promise<string> {
  const secret = await instanceSecret("unsubscribe");
  return createHmac("sha256", secret).update(parts.join(".")).digest("hex").slice(0, 32);
}

async function addressOf(id: string): Promise<string> {
  return (await database().account.findUnique({ where: { id }, select: { email: true } }))?.email ?? "";
}

/**
 * Turns off one kind of mail for one account, with no sign-in, and can do nothing else. It works while the account
 * has the address that it has now, so an inbox that once got her mail cannot silence her for ever.
 */
export async function unsubscribeToken(accountId: string, kind: NoticeKind): Promise<string> {
  return `${accountId}.${kind}.${await signature(accountId, kind, await addressOf(accountId))}`;
}

async function requireToken(token: unknown): Promise<{ accountId: string; kind: NoticeKind }> {
  const parsed = tokenSchema.safeParse(token);
  if (parsed.success) {
    const [accountId, kind, given] = parsed.data;
    // The first release signed no address, and its mails are still in people's inboxes.
    const valid = [
      await signature(accountId, kind, await addressOf(accountId)),
      await signature(accountId, kind),
    ];
    if (valid.some((expected) => timingSafeEqual(Buffer.from(given), Buffer.from(expected))))
      return { accountId, kind };
  }
  const message =
    "Part of the link is missing, or the account no longer uses the address that it was sent to.";
  throw new EvenhandError("not-found", message);
}

export async function previewUnsubscribe(token: unknown): Promise<{ kind: NoticeKind; isOff: boolean }> {
  const { accountId, kind } = await requireToken(token);
  const account = await database().account.findUnique({
    where: { id: accountId },
    select: { mutedMail: true },
  });
  return { kind, isOff: account?.mutedMail.includes(kind) ?? true };
}

export async function unsubscribe(token: unknown): Promise<void> {
  const { accountId, kind } = await requireToken(token);
  await database().account.updateMany({
    where: { id: accountId, NOT: { mutedMail: { has: kind } } },
    data: { mutedMail: { push: kind } },
  });
}
