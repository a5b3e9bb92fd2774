import { EvenhandError } from "../../error.ts";
import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import type { SignIn } from "../authenticate.ts";
import { signedOut } from "../confirm-identity.ts";
import { holdAccount } from "../end-access.ts";
import { lockEntrance } from "../sign-up.ts";
import { addIdentity, knownSignIn } from "./identity.ts";
import type { VouchedPerson } from "./read-claims.ts";

/** Adds a way into the account, so the caller must have passed `confirmPassword` before going to the provider. */
export async function connectIdentity(actor: Actor, person: VouchedPerson): Promise<SignIn> {
  const { accountId } = actor;
  return database().$transaction(async (transaction) => {
    await lockEntrance(transaction);
    await holdAccount(transaction, accountId);
    if ((await transaction.account.count({ where: { id: accountId, signInEpoch: actor.epoch } })) === 0)
      throw signedOut();
    const known = await knownSignIn(transaction, person);
    if (known?.accountId === accountId) return known;
    if (known || (await transaction.identity.count({ where: { accountId, issuer: person.issuer } })) > 0)
      throw new EvenhandError("conflict", "One of the two accounts is already connected to another.");

    const email = person.verifiedEmail;
    if (email && (await transaction.account.count({ where: { email } })) === 0)
      await transaction.account.updateMany({ where: { id: accountId, email: null }, data: { email } });
    return addIdentity(transaction, accountId, person);
  });
}
