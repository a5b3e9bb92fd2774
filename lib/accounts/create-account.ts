import { z } from "zod";
import { EvenhandError } from "../error.ts";
import { visibleLineSchema, parseInput } from "../input.ts";
import { database, isUniqueViolation, type Transaction } from "../platform/database.ts";
import type { Actor } from "./actor.ts";
import { type Credentials, newLoginSchema, newPasswordSchema } from "./credentials.ts";
import { hashPassword } from "./password-hash.ts";
import { newRecoveryCode } from "./recovery-code.ts";

const schema = z.object({
  name: visibleLineSchema("Your name"),
  login: newLoginSchema,
  password: newPasswordSchema,
});

export interface AccountInput extends Credentials {
  name: string;
}

export interface NewAccount {
  actor: Actor;
  /** Only its hash is kept, so this is the one chance to show it. */
  recoveryCode: string;
}

/** For the host's own commands, such as the demo: it ignores the sign-up setting. Visitors go through `signUp`. */
export async function createAccount(input: AccountInput): Promise<NewAccount> {
  const insert = await prepareAccount(input);
  return insert(database());
}

/** Does the slow hashing now and the insert later, so that no transaction waits for a hash. */
export async function prepareAccount(
  input: AccountInput,
): Promise<(transaction: Transaction) => Promise<NewAccount>> {
  const { name, login, password } = parseInput(schema, input);
  const passwordHash = await hashPassword(password);
  const { recoveryCode, recoveryHash } = newRecoveryCode();
  return async (transaction) => {
    try {
      const { id } = await transaction.account.create({ data: { name, login, passwordHash, recoveryHash } });
      return { actor: { accountId: id, name }, recoveryCode };
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      const message = `The login “${login}” is taken. Choose another, or sign in if it is yours.`;
      throw new EvenhandError("conflict", message, "login");
    }
  };
}
