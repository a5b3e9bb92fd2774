import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
  test,
} from "@playwright/test";
import { encode } from "next-auth/jwt";
import type { Actor } from "../../../lib/accounts/actor.ts";
import { connectDatabase, database, disconnectDatabase } from "../../../lib/platform/database.ts";
import { instanceSecret } from "../../../lib/platform/instance-secret.ts";
import { givePassword, makeOutsider } from "../../support/people.ts";
import { served } from "../../support/served.ts";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const SIGN_IN_COOKIE = "authjs.session-token";

const actors = new WeakMap<BrowserContext, Actor>();

/** Lets the calling file reach its starting points through use cases, in the shared server's database. */
export function useServedDatabase() {
  test.beforeAll(() => connectDatabase(served.databaseUrl));
  test.afterAll(disconnectDatabase);
}

export async function newPerson(browser: Browser, options: BrowserContextOptions = {}) {
  return (await browser.newContext(options)).newPage();
}

/** Gives the page's browser the cookie that signing in would. */
export async function signInAs(page: Page, actor: Actor) {
  const { id, signInEpoch } = await database().account.findUniqueOrThrow({ where: { id: actor.accountId } });
  const token = { sub: id, signIn: { accountId: id, epoch: signInEpoch } };
  const value = await encode({ secret: await instanceSecret("auth"), salt: SIGN_IN_COOKIE, token });
  await page.context().addCookies([{ name: SIGN_IN_COOKIE, value, url: served.baseUrl, httpOnly: true }]);
  actors.set(page.context(), actor);
  return page;
}

export async function signInAsNew(page: Page, name = "Ann") {
  return signInAs(page, await makeOutsider(name));
}

/** A new account that the test can also sign in to by hand. */
export async function signInWithPassword(page: Page) {
  return givePassword(actorOf(await signInAsNew(page)));
}

export function actorOf(page: Page) {
  const actor = actors.get(page.context());
  if (!actor) throw new Error("This browser did not sign in through signInAs.");
  return actor;
}
