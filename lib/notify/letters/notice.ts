import { z } from "zod";
import { database } from "../../platform/database.ts";
import { linkBase } from "../../platform/mail/link-base.ts";
import type { RoundStatus } from "../../rounds/moves.ts";
import { noticeKindSchema } from "../kinds.ts";
import { reachableBy } from "../queue-round-mail.ts";
import { unsubscribeToken } from "../unsubscribe.ts";
import { type Letter, paragraphs, type QueuedMail } from "./letter.ts";

const mailSchema = z.object({
  kind: noticeKindSchema,
  accountId: z.uuid(),
  about: z.object({ roundId: z.uuid(), memberId: z.uuid() }),
});

export interface Occasion {
  memberId: string;
  group: { name: string; timeZone: string };
  round: { id: string; title: string; status: RoundStatus; deadline: Date | null };
}

export interface NoticeText {
  subject: string;
  body: (string | null)[];
}

/** What the mails about a round share: a reader who still holds her seat and wants them, and a way to stop them. */
export async function writeNotice(
  mail: QueuedMail,
  write: (occasion: Occasion) => Promise<NoticeText | null>,
): Promise<Letter | null> {
  const { kind, accountId, about } = mailSchema.parse(mail);
  const member = await database().member.findFirst({
    where: { id: about.memberId, accountId, ...reachableBy(kind) },
    select: {
      name: true,
      account: { select: { email: true } },
      group: { select: { name: true, timeZone: true } },
    },
  });
  const round = await database().round.findUnique({
    where: { id: about.roundId },
    select: { id: true, title: true, status: true, deadline: true },
  });
  if (!member?.account?.email || !round) return null;
  const notice = await write({ memberId: about.memberId, group: member.group, round });
  if (!notice) return null;
  const token = await unsubscribeToken(accountId, kind);
  return {
    to: member.account.email,
    subject: notice.subject,
    text: paragraphs(
      `Hello ${member.name},`,
      ...notice.body,
      `-- \nTo stop mail of this kind:\n${linkBase()}/mail/unsubscribe?token=${token}`,
    ),
    unsubscribeUrl: `${linkBase()}/mail/one-click?token=${token}`,
  };
}
