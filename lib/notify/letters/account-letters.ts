import { z } from "zod";
import { LINK_HOURS, mintToken } from "../../accounts/mail/mailed-link.ts";
import { database } from "../../platform/database.ts";
import { linkBase } from "../../platform/mail/addresses.ts";
import { type Letter, paragraphs, type QueuedMail } from "./letter.ts";

const mailSchema = z.object({ accountId: z.uuid(), about: z.object({ email: z.string() }) });

/** It goes to whatever address was typed, so it holds no text that the asker chose. */
export async function confirmLetter(mail: QueuedMail): Promise<Letter | null> {
  const { accountId, about } = mailSchema.parse(mail);
  const account = await database().account.findUnique({ where: { id: accountId } });
  const token = account && (await mintToken("confirm", account, about.email));
  if (!token) return null;
  return {
    to: about.email,
    subject: "Confirm your address for Evenhand",
    text: paragraphs(
      "To get mail from Evenhand at this address, open this link and press the button there:",
      `${linkBase()}/mail/confirm?token=${token}`,
      `The link works once, for ${LINK_HOURS.confirm} hours. If you did not ask for it, do nothing: the address will not be used.`,
    ),
  };
}

export async function resetLetter(mail: QueuedMail): Promise<Letter | null> {
  const { accountId, about } = mailSchema.parse(mail);
  const account = await database().account.findUnique({ where: { id: accountId, email: about.email } });
  if (!account) return null;
  const asked = `Somebody asked for a new password for your Evenhand login, ${account.login}.`;
  if (account.passwordHash === null) {
    // A password would let her in after the single sign-on provider, or the host, had shut her out.
    const text = paragraphs(
      asked,
      "That account has no password to reset. Use single sign-on, or a recovery code if you were given one:",
      `${linkBase()}/sign-in`,
    );
    return { to: about.email, subject: "Signing in to Evenhand", text };
  }
  const token = await mintToken("reset", account, about.email);
  if (!token) return null;
  return {
    to: about.email,
    subject: "Choose a new password for Evenhand",
    text: paragraphs(
      asked,
      "Choose one here:",
      `${linkBase()}/mail/reset?token=${token}`,
      `The link works once, for ${LINK_HOURS.reset * 60} minutes. If you did not ask for it, do nothing: your password stays as it is.`,
    ),
  };
}
