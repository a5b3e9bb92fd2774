import type { Transaction } from "../../platform/database.ts";
import type { SignIn } from "../authenticate.ts";
import type { VouchedPerson } from "./read-claims.ts";

/** The sign-in for the account that this person is connected to, if there is one. */
export async function knownSignIn(transaction: Transaction, person: VouchedPerson): Promise<SignIn | null> {
  const { issuer, subject, provedAt } = person;
  const identity = await transaction.identity.findUnique({
    where: { issuer_subject: { issuer, subject } },
    select: { account: { select: { id: true, signInEpoch: true } } },
  });
  return identity && { accountId: identity.account.id, epoch: identity.account.signInEpoch, provedAt };
}

export async function addIdentity(
  transaction: Transaction,
  accountId: string,
  { issuer, subject, provedAt }: VouchedPerson,
): Promise<SignIn> {
  const { account } = await transaction.identity.create({
    data: { issuer, subject, accountId },
    select: { account: { select: { signInEpoch: true } } },
  });
  return { accountId, epoch: account.signInEpoch, provedAt };
}
