import { settings } from "../platform/settings.ts";

export function mailIsOn(): boolean {
  return settings().EVENHAND_SMTP_URL !== undefined;
}
