import { lanUrl } from "../addresses.ts";
import { processWide } from "../process-wide.ts";
import { settings } from "../settings.ts";

function slot(): { localUrl?: string } {
  return processWide("link-base", () => ({}));
}

export function setLocalUrl(url: string): void {
  slot().localUrl = url;
}

/** How links in mail start. Never a request's Host, with which a stranger could send a reset link to his own site. */
export function linkBase(): string {
  const base = settings().EVENHAND_URL ?? lanUrl() ?? slot().localUrl;
  if (!base) throw new Error("Mail needs EVENHAND_URL or a running server to link to.");
  return base;
}
