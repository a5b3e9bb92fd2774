import { z } from "zod";
import { type Credentials, newPasswordSchema } from "../accounts/credentials.ts";
import { endAccess, type Extra } from "../accounts/end-access.ts";
import { hashPassword } from "../accounts/password-hash.ts";
import { newRecoveryCode } from "../accounts/recovery-code.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { requireLink, spendLink } from "./mailed-link.ts";

const schema = z.object({ password: newPasswordSchema });

export async function previewReset(token: unknown): Promise<{ login: string }> {
  const { login } = await requireLink(database(), "reset", token);
  return { login };
}

/** Takes the account back completely, but for the address that she has just proved hers. */
export async function resetPasswordByLink(
  token: unknown,
  input: { password: string },
): Promise<Credentials & { recoveryCode: string; removed: Extra[] }> {
  const { password } = parseInput(schema, input);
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
