import { database } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { hashRecoveryCode } from "./recovery-code.ts";

/** Whether this is the caller's current code, and so still worth writing down. */
export async function holdsRecoveryCode(actor: Actor, code: string): Promise<boolean> {
  const where = { id: actor.accountId, recoveryHash: hashRecoveryCode(code) };
  return (await database().account.count({ where })) === 1;
}
