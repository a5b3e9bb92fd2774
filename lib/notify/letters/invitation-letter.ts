import { z } from "zod";
import { hasExpired } from "../../groups/invitations/invitations.ts";
import { invitationVersion } from "../../outbox/invitation-mail.ts";
import { database } from "../../platform/database.ts";
import { linkBase } from "../../platform/mail/addresses.ts";
import { type Letter, paragraphs, type QueuedMail, spellInstant } from "./letter.ts";

const aboutSchema = z.object({ memberId: z.uuid(), version: z.string() });

export async function invitationLetter(mail: QueuedMail): Promise<Letter | null> {
  const { memberId, version } = aboutSchema.parse(mail.about);
  const invitation = await database().invitation.findUnique({
    where: { memberId },
    include: { member: { include: { group: true } } },
  });
  if (!invitation?.email || invitationVersion(invitation) !== version || hasExpired(invitation)) return null;
  const { name, group } = invitation.member;
  return {
    to: invitation.email,
    subject: `You are invited to ${group.name}`,
    text: paragraphs(
      `Hello ${name},`,
      `You are invited to join “${group.name}” on Evenhand, where everybody ranks the chores in private and a draw shares them out. Join here:`,
      `${linkBase()}/invite/${invitation.token}`,
      `The link is for you alone. It works once, until ${spellInstant(invitation.expiresAt, group.timeZone)}.`,
      "If you did not expect this, you can ignore it.",
    ),
  };
}
