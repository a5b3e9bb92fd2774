import { setTimeout as delay } from "node:timers/promises";
import { z } from "zod";
import { parseInput } from "../../common/input.ts";
import { assertMailIsOn } from "../../outbox/outbox.ts";
import { database } from "../../platform/database.ts";
import { endAccess, type Extra, holdAccount } from "../end-access.ts";
import { type Credentials, newPasswordSchema } from "../passwords/credentials.ts";
import { hashPassword } from "../passwords/password-hash.ts";
import { newRecoveryCode } from "../passwords/recovery-code.ts";
import { countResetRequest } from "../rate-limit.ts";
import { addressSchema } from "./change-address.ts";
import { queueLink, requireLink, spendLink } from "./mailed-link.ts";

const requestSchema = z.object({ email: addressSchema });

/** Longer than queueing usually takes, so that the delay does not tell which addresses are known. */
const ANSWER_MS = 300;

/** Anyone may ask, and the answer is the same whether or not a mail will follow. */
export async function requestPasswordReset(input: { email: string }): Promise<void> {
  await countResetRequest();
  assertMailIsOn();
  const { email } = parseInput(requestSchema, input);
  await Promise.all([queueReset(email), delay(ANSWER_MS)]);
}

async function queueReset(email: string): Promise<void> {
  const account = await database().account.findUnique({ where: { email } });
  if (!account) return;
  await database().$transaction(async (transaction) => {
    await holdAccount(transaction, account.id);
    await queueLink(transaction, "reset", account, email);
  });
}

const resetSchema = z.object({ password: newPasswordSchema });

export async function previewReset(token: unknown): Promise<{ login: string }> {
  const { login } = await requireLink(database(), "reset", token);
  return { login };
}

/** Takes the account back completely, but for the address that she has just proved hers. */
export async function resetPasswordByLink(
  token: unknown,
  input: { password: string },
): Promise<Credentials & { recoveryCode: string; removed: Extra[] }> {
  const { password } = parseInput(resetSchema, input);
  // A made-up link is not worth the slow hash.
  await previewReset(token);
  const passwordHash = await hashPassword(password);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  return database().$transaction(async (transaction) => {
    const { accountId, login } = await spendLink(transaction, "reset", token);
    const secrets = { passwordHash, recoveryHash };
    const ended = await endAccess(transaction, { id: accountId }, { secrets, spare: ["address"] });
    return { login, password, recoveryCode, removed: ended?.removed ?? [] };
  });
}
