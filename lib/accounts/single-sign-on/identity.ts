import type { Transaction } from "../../platform/database.ts";
import type { SignIn } from "../authenticate.ts";
import type { VouchedPerson } from "./read-claims.ts";

/** The sign-in for the account that this person is connected to, if there is one. */
export async function knownSignIn(transaction: Transaction, person: VouchedPerson): Promise<SignIn | null> {
  const { issuer, subject, provedAt } = person;
  // One statement, or an identity read just before it was removed could be given the epoch that followed.
  const account = await transaction.account.findFirst({
    where: { identities: { some: { issuer, subject } } },
    select: { id: true, signInEpoch: true },
  });
  return account && { accountId: account.id, epoch: account.signInEpoch, provedAt };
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
