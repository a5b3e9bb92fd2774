import { EvenhandError } from "../../error.ts";
import { database } from "../../platform/database.ts";
import type { Actor } from "../actor.ts";
import type { SignIn } from "../authenticate.ts";
import { knownSignIn } from "./identity.ts";
import type { VouchedPerson } from "./read-claims.ts";

/** A fresh sign-in to the same account. It never switches accounts, since her next step may be to delete one. */
export async function renewSignIn(actor: Actor, person: VouchedPerson): Promise<SignIn> {
  const signIn = await knownSignIn(database(), person);
  if (signIn?.accountId === actor.accountId) return signIn;
  throw new EvenhandError("forbidden", "That sign-in belongs to somebody else.");
}
