import "server-only";
import { headers } from "next/headers";
import { lanUrl } from "@/lib/platform/addresses";
import { settings } from "@/lib/platform/settings";

const THIS_COMPUTER = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

/** Each proxy in a chain appends its own value; the first is the browser's. */
function firstValue(header: string | null): string | undefined {
  return header?.split(",")[0]?.trim();
}

/** The address in the browser's own bar, without its path. */
export async function requestOrigin(): Promise<URL> {
  const request = await headers();
  const protocol = firstValue(request.get("x-forwarded-proto")) === "https" ? "https" : "http";
  const host = firstValue(request.get("x-forwarded-host")) ?? request.get("host") ?? "localhost";
  const seen = new URL(`${protocol}://${host}`);
  const stated = new URL(settings().EVENHAND_URL ?? seen);
  // Not every proxy says that the browser came by HTTPS.
  return stated.host === seen.host ? stated : seen;
}

/** The address that the host has stated, or else the one in use. */
export async function publicOrigin(): Promise<URL> {
  return new URL(settings().EVENHAND_URL ?? (await requestOrigin()));
}

export async function isAtPublicOrigin(): Promise<boolean> {
  return (await requestOrigin()).origin === (await publicOrigin()).origin;
}

/** A link for somebody else's device, to which "localhost" would mean that device itself. */
export async function linkToShare(path: string): Promise<{ url: string; thisComputerOnly: boolean }> {
  const origin = await publicOrigin();
  const reachable = THIS_COMPUTER.test(origin.hostname) ? lanUrl() : origin;
  return { url: new URL(path, reachable ?? origin).href, thisComputerOnly: reachable === null };
}
