import "server-only";
import { cookies, headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import type { Absence } from "@/app/_ui/browser-store";
import { type Actor, findActor } from "@/lib/accounts/actor";
import { withNext } from "@/lib/accounts/return-path";
import { EvenhandError } from "@/lib/common/error";
import { outageBehind } from "@/lib/platform/outage";
import { auth, SIGNED_OUT_COOKIE } from "./auth";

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

/** Why nobody is signed in. Null if that cannot be told: a form on another site posts here without our cookies. */
export async function whySignedOut(): Promise<Absence | null> {
  if ((await cookies()).has(SIGNED_OUT_COOKIE) || (await auth())?.signIn) return "ended";
  return (await headers()).has("origin") ? null : "expired";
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
