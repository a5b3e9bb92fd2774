import { EvenhandError } from "../error.ts";
import { settings } from "../platform/settings.ts";

export function mailIsOn(): boolean {
  return settings().EVENHAND_SMTP_URL !== undefined;
}

export function assertMailIsOn(): void {
  if (!mailIsOn()) throw new EvenhandError("conflict", "This server does not send mail.");
}
