import { hostname } from "node:os";
import { z } from "zod";
import type { Settings } from "../settings.ts";

/** Most providers take mail only from the address that signed in, so that comes before any guess. */
export function senderAddress({ EVENHAND_MAIL_FROM, EVENHAND_SMTP_URL, EVENHAND_URL }: Settings): string {
  const candidates = [
    EVENHAND_MAIL_FROM,
    EVENHAND_SMTP_URL && decodeURIComponent(new URL(EVENHAND_SMTP_URL).username),
    EVENHAND_URL && `evenhand@${new URL(EVENHAND_URL).hostname}`,
  ];
  return candidates.find((address) => z.email().safeParse(address).success) ?? `evenhand@${hostname()}`;
}
