import type { Browser, BrowserContextOptions } from "@playwright/test";
import { AccountPage } from "./account-page.ts";
import { GroupPage } from "./group-page.ts";

export const CHORES = ["Bins", "Cooking", "Dishes", "Laundry", "Plants", "Shopping"];
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export async function newPerson(browser: Browser, options: BrowserContextOptions = {}) {
  return (await browser.newContext(options)).newPage();
}

/** Ann organises, Ben is on a phone, and each has a browser of their own. All join as a new user would. */
export async function joinHousehold(browser: Browser, chores = CHORES) {
  const [ann, ben, cy] = [
    await newPerson(browser),
    await newPerson(browser, PHONE),
    await newPerson(browser),
  ];
  await new AccountPage(ann).signUp("Ann");
  const group = await GroupPage.create(ann, "Elm Street");
  await group.addChores(chores);
  const [bensLink, cysLink] = await group.addMembers(["Ben", "Cy"]);
  await new AccountPage(ben).acceptInvitation(bensLink);
  await new AccountPage(cy).acceptInvitation(cysLink);
  return { ann, ben, cy, groupId: group.id };
}

export type Household = Awaited<ReturnType<typeof joinHousehold>>;

export async function leave({ ann, ben, cy }: Household) {
  await Promise.all([ann, ben, cy].map((page) => page.context().close()));
}
