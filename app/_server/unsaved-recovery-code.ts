import "server-only";
import { decode, encode } from "next-auth/jwt";
import { cookies } from "next/headers";
import type { Actor } from "@/lib/accounts/actor";
import { holdsRecoveryCode } from "@/lib/accounts/passwords/recovery-code";
import { instanceSecret } from "@/lib/platform/instance-secret";
import { requestOrigin } from "./origin";

// The server keeps only a code's hash. Until its owner has saved it, the code itself waits, encrypted,
// in her browser, where it survives a reload and a detour to rank.
const COOKIE = "evenhand.unsaved-recovery-code";
const WAIT_SECONDS = 24 * 60 * 60;

async function cookieKey(): Promise<{ secret: string; salt: string }> {
  return { secret: await instanceSecret("auth"), salt: COOKIE };
}

export async function keepUntilSaved(recoveryCode: string): Promise<void> {
  const value = await encode({ ...(await cookieKey()), token: { recoveryCode }, maxAge: WAIT_SECONDS });
  const secure = (await requestOrigin()).protocol === "https:";
  (await cookies()).set(COOKIE, value, { httpOnly: true, sameSite: "lax", secure, maxAge: WAIT_SECONDS });
}

export async function unsavedRecoveryCode(actor: Actor): Promise<string | null> {
  const token = (await cookies()).get(COOKIE)?.value;
  if (!token) return null;
  const kept = await decode({ ...(await cookieKey()), token }).catch(() => null);
  const code = kept?.recoveryCode;
  return typeof code === "string" && (await holdsRecoveryCode(actor, code)) ? code : null;
}

export async function forgetRecoveryCode(): Promise<void> {
  (await cookies()).delete(COOKIE);
}
