import "server-only";
import { redirect } from "next/navigation";
import type { Credentials } from "@/lib/accounts/credentials";
import { startSignIn } from "./auth";
import { keepUntilSaved } from "./unsaved-recovery-code";

/** Signs in somebody who has just chosen a password, and sends her on with her new recovery code. */
export async function welcome(credentials: Credentials, recoveryCode: string, to: string): Promise<never> {
  await keepUntilSaved(recoveryCode);
  await startSignIn(credentials);
  redirect(to);
}
