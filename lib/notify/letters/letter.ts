import type { Message } from "../../platform/mail/smtp-client.ts";

export interface QueuedMail {
  id: string;
  kind: string;
  accountId: string | null;
  about: unknown;
  attempts: number;
}

export type Letter = Omit<Message, "id">;

export function paragraphs(...texts: (string | null)[]): string {
  return `${texts.filter((text) => text !== null).join("\n\n")}\n`;
}

/** "Friday 28 March 2031 at 18:00 (Europe/Paris time)". A mail cannot know its reader's own zone. */
export function spellInstant(at: Date, timeZone: string): string {
  const text = at.toLocaleString("en-GB", { timeZone, dateStyle: "full", timeStyle: "short" });
  return `${text} (${timeZone.replaceAll("_", " ")} time)`;
}
