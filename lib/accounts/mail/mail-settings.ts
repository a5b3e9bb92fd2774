import { z } from "zod";
import { parseInput } from "../../common/input.ts";
import { NOTICE_KINDS, type NoticeKind, noticeKindSchema } from "../../outbox/kinds.ts";
import { now } from "../../platform/clock.ts";
import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import { addressSchema } from "./change-address.ts";
import { purposeOf } from "./mailed-link.ts";

export interface PendingAddress {
  email: string;
  delivery: "on-its-way" | "delayed" | "refused";
}

export interface MailSettings {
  email: string | null;
  pending: PendingAddress | null;
  /** Her login, if that looks like an address. */
  suggestion: string | null;
  hasPassword: boolean;
  wanted: NoticeKind[];
}

export async function getMailSettings(actor: Actor): Promise<MailSettings> {
  const account = await database().account.findUniqueOrThrow({
    where: { id: actor.accountId },
    include: {
      mailTokens: { where: { expiresAt: { gt: now() } } },
      mails: { where: { kind: "confirm" }, orderBy: { createdAt: "desc" }, take: 1 },
    },
  });
  const link = account.mailTokens.find(({ purpose }) => purpose === purposeOf("confirm", account));
  const [mail] = account.mails;
  const delivery = !mail?.problem ? "on-its-way" : mail.settledAt ? "refused" : "delayed";
  return {
    email: account.email,
    pending: link ? { email: link.email, delivery } : null,
    suggestion: addressSchema.safeParse(account.login).data ?? null,
    hasPassword: account.passwordHash !== null,
    wanted: NOTICE_KINDS.filter((kind) => !account.mutedMail.includes(kind)),
  };
}

const schema = z.object({ wanted: z.array(noticeKindSchema) });

export async function chooseNotices(actor: Actor, input: { wanted: unknown[] }): Promise<void> {
  const { wanted } = parseInput(schema, input);
  const mutedMail = NOTICE_KINDS.filter((kind) => !wanted.includes(kind));
  await database().account.update({ where: { id: actor.accountId }, data: { mutedMail } });
}
