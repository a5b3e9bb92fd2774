import { expect, type Locator, type Page, test } from "@playwright/test";
import { database } from "../../lib/platform/database.ts";
import { AccountPage, type Credentials } from "./pages/account-page.ts";
import { GroupPage } from "./pages/group-page.ts";
import {
  actorOf,
  newPerson,
  PHONE,
  signInAs,
  signInWithPassword,
  useServedDatabase,
} from "./pages/people.ts";
import { RoundPage } from "./pages/round-page.ts";

useServedDatabase();

let credentials: Credentials;
let phone: Page;
let laptop: Page;
test.beforeAll(async ({ browser }) => {
  phone = await newPerson(browser, PHONE);
  credentials = await signInWithPassword(phone);
  laptop = await signInAs(await newPerson(browser), actorOf(phone));
});
test.afterAll(() => Promise.all([phone.context().close(), laptop.context().close()]));

/** Straight into the database. Dishes come seven times, with a note. */
function storeChores(groupId: string, names: string[]) {
  const more = (name: string) => name === "Dishes" && { count: 7, note: "Pans too" };
  return database().chore.createMany({
    data: names.map((name) => ({ groupId, name, nameKey: name.toLowerCase(), ...more(name) })),
  });
}

async function startRanking(page: Page, chores = ["Bins", "Cooking", "Dishes", "Laundry"]) {
  const { id: groupId } = await GroupPage.made(page);
  await storeChores(groupId, chores);
  const round = await RoundPage.opened(page, groupId);
  await round.openRanking();
  return { groupId, round };
}

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const row = (page: Page, name: string) =>
  page.getByRole("listitem").filter({ has: button(page, `Move ${name} up`) });
const handle = (page: Page, name: string) => row(page, name).locator("[data-handle]");
const drafts = (page: Page, round: RoundPage) =>
  page.evaluate((id) => Object.keys(localStorage).filter((key) => key.includes(`drafts/${id}`)), round.id);

async function expectTies(page: Page, pile: string, ties: string[][]) {
  const lists = page.getByRole("region", { name: pile }).getByRole("list");
  const read = () =>
    lists.evaluateAll((all) =>
      all.map((list) => [...list.querySelectorAll("bdi")].map((name) => name.textContent)),
    );
  await expect.poll(read).toEqual(ties);
}

/** The middle of an element, or a point just above it. */
async function pointOf(target: Locator, above = false) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: above ? y - 5 : y + height / 2 };
}

/** A finger, as the browser's own input pipeline sees one. */
async function swipe(from: { x: number; y: number }, toY: number, beforeLifting?: () => Promise<void>) {
  const session = await phone.context().newCDPSession(phone);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  for (let step = 1; step <= 8; step++) {
    const touchPoints = [{ x: from.x, y: from.y + ((toY - from.y) * step) / 8 }];
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
  }
  await beforeLifting?.();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}

async function drag(name: string, target: Locator, hint: string, above = false) {
  const { y } = await pointOf(target, above);
  await swipe(await pointOf(handle(phone, name)), y, () => expect(phone.getByText(hint)).toBeVisible());
}

test("on a phone: tap, drag, carry over and leave a standing ranking", async () => {
  const { groupId, round } = await startRanking(phone);
  await expect(phone.getByRole("radiogroup")).toHaveCount(4);
  await expect(phone.getByRole("radiogroup", { name: "Dishes" })).toHaveAccessibleDescription("× 7 Pans too");
  await expect(phone.getByRole("searchbox")).toHaveCount(0);
  await round.pile("Dishes", "Happy to").tap();
  await button(phone, "Order more finely").tap();
  await drag("Bins", row(phone, "Dishes"), "Happy to: tie with these");
  await expectTies(phone, "Happy to", [["Bins", "Dishes"]]);
  await drag("Laundry", row(phone, "Cooking"), "Don’t mind: on its own", true);
  await expectTies(phone, "Don’t mind", [["Laundry"], ["Cooking"]]);
  await drag("Cooking", phone.getByText("Drag a chore here"), "Rather not: on its own");
  await expectTies(phone, "Rather not", [["Cooking"]]);

  const scrolled = await phone.evaluate(() => scrollY);
  const name = await pointOf(row(phone, "Bins").locator("bdi"));
  await swipe(name, name.y + 150);
  await expect.poll(() => phone.evaluate(() => scrollY)).toBeLessThan(scrolled);
  await expectTies(phone, "Happy to", [["Bins", "Dishes"]]);
  await phone.getByLabel("Use this in future rounds too").uncheck();
  await round.submit();

  await storeChores(groupId, ["Airing"]);
  const second = await RoundPage.opened(phone, groupId);
  await second.openRanking();
  await expect(phone.getByText("Carried over from")).toContainText("does not count until you submit");
  await expect(phone.getByText("Not submitted yet", { exact: true })).toBeVisible();
  await expect(phone.getByRole("radiogroup", { name: "Airing" })).toHaveAccessibleDescription("New");
  await button(phone, "Start afresh").tap();
  await expect(second.pile("Dishes", "Don’t mind")).toBeChecked();
  await button(phone, "Undo").tap();
  await expect(second.pile("Dishes", "Happy to")).toBeChecked();
  await phone.getByLabel("Use this in future rounds too").check();
  await second.submit();

  await (await RoundPage.opened(phone, groupId)).open();
  await expect(phone.getByRole("heading", { name: "Your standing ranking is in" })).toBeVisible();
  await button(phone, "Stop using it").tap();
  await button(phone, "Remove it").tap();
  await expect(phone.getByRole("region", { name: "Standing ranking" })).toBeHidden();
});

test("by keyboard alone, and then by mouse", async () => {
  const { round } = await startRanking(laptop);
  async function tabTo(target: Locator, key: string) {
    for (let tabs = 0; tabs < 30; tabs++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await laptop.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await laptop.keyboard.press(key);
  }
  await tabTo(round.pile("Cooking", "Don’t mind"), "ArrowLeft");
  await tabTo(button(laptop, "Order more finely"), "Enter");
  await tabTo(button(laptop, "Move Laundry up"), "Enter");
  for (const key of ["Space", "Enter"]) await laptop.keyboard.press(key);
  await expect(button(laptop, "Move Laundry up")).toBeFocused();
  await expect(
    laptop.getByRole("status").filter({ hasText: "Laundry: Happy to, place 1, tied" }),
  ).toBeAttached();
  await tabTo(button(laptop, "Submit ranking"), "Enter");
  await expect(laptop.getByRole("heading", { name: "Your ranking is in" })).toBeVisible();

  await round.openRanking();
  await button(laptop, "Order more finely").click();
  await expectTies(laptop, "Happy to", [["Cooking", "Laundry"]]);
  await handle(laptop, "Bins").hover();
  const { x, y } = await pointOf(row(laptop, "Laundry"));
  await laptop.mouse.down();
  await laptop.mouse.move(x, y, { steps: 8 });
  await expect(laptop.getByText("Happy to: tie with these")).toBeVisible();
  await laptop.mouse.up();
  await expectTies(laptop, "Happy to", [["Bins", "Cooking", "Laundry"]]);
});

test("a draft survives a reload, a lost connection and an expired sign-in, and yields to a newer ballot", async () => {
  const { round } = await startRanking(phone);
  await round.pile("Bins", "Happy to").tap();
  await phone.reload();
  await expect(phone.getByText("Your draft was kept")).toContainText("does not count until you submit");
  await expect(round.pile("Bins", "Happy to")).toBeChecked();

  await phone.context().setOffline(true);
  await round.pile("Cooking", "Rather not").tap();
  await button(phone, "Submit ranking").tap();
  await expect(phone.getByText("The server could not be reached")).toBeVisible();
  await phone.context().setOffline(false);
  await round.open();
  await expect(phone.getByText("changes on this device that are not submitted")).toBeVisible();

  await round.openRanking();
  await phone.context().clearCookies();
  await round.pile("Dishes", "Happy to").tap();
  await button(phone, "Submit ranking").tap();
  await expect(phone.getByText("You are signed out")).toBeVisible();
  await phone.reload();
  await new AccountPage(phone).submit(credentials, "Sign in");
  await expect(round.pile("Dishes", "Happy to")).toBeChecked();
  await expect(round.pile("Cooking", "Rather not")).toBeChecked();

  await round.in(laptop).rank({ ratherNot: ["Bins"] });
  await round.openRanking();
  await expect(round.pile("Bins", "Rather not")).toBeChecked();
  await button(phone, "Use the draft instead").tap();
  await expect(round.pile("Bins", "Happy to")).toBeChecked();
  expect(await drafts(phone, round)).toHaveLength(1);
  const stored = await phone.evaluate(() => Object.entries(localStorage));
  await round.submit();
  expect(await drafts(phone, round)).toEqual([]);
  // As if the ballot had arrived, but not its answer.
  await phone.evaluate((entries) => entries.forEach((entry) => localStorage.setItem(...entry)), stored);
  await phone.goBack();
  await expect(phone.getByText("Submitted", { exact: true })).toBeVisible();
  await expect.poll(() => drafts(phone, round)).toEqual([]);
});

test("2,000 chores: a bounded page, search and bulk moves", async () => {
  const names = Array.from({ length: 2000 }, (_, at) => `${at % 20 ? "Room" : "Café"} ${1000 + at}`);
  const { round } = await startRanking(phone, names);
  const elements = () => phone.locator("main *").count();
  expect(await elements()).toBeLessThan(1000);
  await phone.getByRole("searchbox").fill("CAFE");
  await phone.getByRole("group", { name: "Move 100 matching chores to" }).getByText("Happy to").tap();
  await phone.getByRole("searchbox").fill("room 299");
  for (const name of ["Room 2991", "Room 2999"]) await phone.getByLabel(`Select ${name}`).tap();
  await phone.getByRole("group", { name: "Move 2 selected chores to" }).getByText("Very bottom").tap();
  await round.submit();

  await round.openRanking();
  await expect(phone.getByText("Happy to 100 · Don’t mind 1,898 · Rather not 2")).toBeVisible();
  await button(phone, "Order more finely").tap();
  expect(await elements()).toBeLessThan(2000);
  await button(phone, "Move Room 1001 down").press("Enter");
  await expect(phone.getByText("1,881–1,898 of 1,898")).toBeVisible();
  await expect(button(phone, "Move Room 1001 down")).toBeFocused();
});

test("a tie under “rather not” brings an invitation, and one tap opens that pile to order it", async () => {
  const { round } = await startRanking(phone);
  const invitation = phone.getByRole("button", { name: "Order them" });
  // Seven copies of one chore are no tie to break.
  await round.pile("Dishes", "Rather not").tap();
  await expect(invitation).toBeHidden();
  await round.pile("Bins", "Rather not").tap();
  await invitation.tap();
  await expect(phone.getByRole("region", { name: "Rather not" })).toBeFocused();
  const down = phone.getByRole("button", { name: "Move Bins down" });
  await expect(down).toBeInViewport();
  await down.tap();
  await phone.getByRole("button", { name: "Back to piles" }).tap();
  await expect(invitation).toBeHidden();
});
