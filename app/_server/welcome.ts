import "server-only";
import { redirect } from "next/navigation";
import type { Extra } from "@/lib/accounts/end-access";
import type { Credentials } from "@/lib/accounts/passwords/credentials";
import { returnPath } from "@/lib/accounts/return-path";
import { startSignIn } from "./auth";
import { keepUntilSaved } from "./unsaved-recovery-code";

/** Signs in somebody who has just chosen a password, and sends her on with her new recovery code. */
export async function welcome(credentials: Credentials, recoveryCode: string, to: string): Promise<never> {
  await keepUntilSaved(recoveryCode);
  await startSignIn(credentials);
  redirect(to);
}

/** The page that says what taking an account back has removed, and leads on to `next`. */
export function takenBackPage(removed: Extra[], next?: string): string {
  return `/account/taken-back?${new URLSearchParams({ removed: removed.join(), next: returnPath(next) })}`;
}
