import { createHmac, timingSafeEqual } from "node:crypto";
import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { database } from "../platform/database.ts";
import { instanceSecret } from "../platform/instance-secret.ts";
import { type NoticeKind, noticeKindSchema } from "./kinds.ts";

const tokenSchema = z
  .string()
  .transform((token) => token.split("."))
  .pipe(z.tuple([z.uuid(), noticeKindSchema, z.string().regex(/^[0-9a-f]{32}$/)]));

async function signature(accountId: string, kind: NoticeKind): Promise<string> {
  const secret = await instanceSecret("unsubscribe");
  return createHmac("sha256", secret).update(`${accountId}.${kind}`).digest("hex").slice(0, 32);
}

/** Turns off one kind of mail for one account, with no sign-in, and can do nothing else. It never expires. */
export async function unsubscribeToken(accountId: string, kind: NoticeKind): Promise<string> {
  return `${accountId}.${kind}.${await signature(accountId, kind)}`;
}

async function requireToken(token: unknown): Promise<{ accountId: string; kind: NoticeKind }> {
  const parsed = tokenSchema.safeParse(token);
  if (parsed.success) {
    const [accountId, kind, given] = parsed.data;
    const expected = await signature(accountId, kind);
    if (timingSafeEqual(Buffer.from(given), Buffer.from(expected))) return { accountId, kind };
  }
  throw new EvenhandError("not-found", "Part of the link is missing or mistyped.");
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
