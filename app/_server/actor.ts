import "server-only";
import { redirect } from "next/navigation";
import { cache } from "react";
import type { Actor } from "@/lib/accounts/actor";
import { findActor } from "@/lib/accounts/find-actor";
import { withNext } from "@/lib/accounts/return-path";
import { EvenhandError } from "@/lib/error";
import { outageBehind } from "@/lib/platform/outage";
import { auth } from "./auth";

/** `auth` reads the request's headers first, so a build gives up on the page before any query. */
export const currentActor = cache(async (): Promise<Actor | null> => findActor((await auth())?.signIn));

/** For the root layout, which must render without the database and not take that for being signed out. */
export async function actorOrOutage(): Promise<Actor | null | "outage"> {
  try {
    return await currentActor();
  } catch (error) {
    if (outageBehind(error)) return "outage";
    throw error;
  }
}

/** Sends a signed-out visitor to sign in, and from there back to `returnTo`. */
export async function pageActor(returnTo: string): Promise<Actor> {
  return (await currentActor()) ?? redirect(withNext("/sign-in", returnTo));
}

export async function actionActor(): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) throw new EvenhandError("signed-out", "You are signed out.");
  return actor;
}
