import { setTimeout as delay } from "node:timers/promises";
import { z } from "zod";
import { holdAccount } from "../accounts/end-access.ts";
import { parseInput } from "../input.ts";
import { database } from "../platform/database.ts";
import { addressSchema } from "./address-schema.ts";
import { assertMailIsOn } from "./mail-is-on.ts";
import { queueLink } from "./mailed-link.ts";

const schema = z.object({ email: addressSchema });

/** Longer than queueing usually takes, so that the delay does not tell which addresses are known. */
const ANSWER_MS = 300;

/** Anyone may ask, and the answer is the same whether or not a mail will follow. */
export async function requestPasswordReset(input: { email: string }): Promise<void> {
  assertMailIsOn();
  const { email } = parseInput(schema, input);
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
