import { expect, type Page, test } from "@playwright/test";
import ICAL from "ical.js";
import { addChores } from "../../lib/groups/chores/edit-chores.ts";
import { makeHousehold } from "../support/people.ts";
import { CHORES } from "../support/rounds.ts";
import { type Household, joinHousehold, leave } from "./pages/household.ts";
import { newPerson, PHONE, signInAs, useServedDatabase } from "./pages/people.ts";
import { RoundPage } from "./pages/round-page.ts";

useServedDatabase();

test.describe.configure({ mode: "serial" });

let household: Household;
let round: RoundPage;
test.beforeAll(async ({ browser }) => {
  household = await joinHousehold(browser);
  const { ann, groupId } = household;
  round = await RoundPage.opened(ann, groupId, { mechanism: "rotating-pick", rota: true });
  await round.draw();
});
test.afterAll(() => leave(household));

const box = (page: Page, chore: string) => page.getByRole("checkbox", { name: chore });

test("a swap is offered on a phone, and happens when it is accepted from Home", async () => {
  const { ann, ben } = household;
  const [bens] = await round.in(ben).ownChores();
  const [anns] = await round.ownChores();
  await ben.getByRole("link", { name: `Hand over ${bens}` }).tap();
  await ben.getByRole("link", { name: "Ann" }).tap();
  await ben
    .getByRole("radio", { name: `Swap for ${anns}` })
    .first()
    .tap();
  await ben.getByRole("button", { name: "Send the offer" }).tap();
  await expect(ben.getByRole("region", { name: "Your offers" })).toContainText(
    `You asked Ann to take ${bens}`,
  );
  await expect(box(ben, bens)).toBeVisible();

  await ann.goto("/");
  await ann.getByRole("button", { name: "Accept" }).press("Enter");
  await expect(box(ann, bens)).toBeVisible();
  await expect(box(ann, anns)).toBeHidden();
  await round.open();
  await expect(ann.getByRole("list", { name: "Chores of Ann" })).toContainText(/from .Ben./);
  expect(await round.choresOf("Ben")).toContain(anns);
});

test("a tick is one tap, is taken back when it cannot be saved, and is seen by everyone", async () => {
  const { ann, ben } = household;
  const [first, second] = await round.in(ben).ownChores();
  await ben.goto("/");
  await expect(box(ben, first)).toBeEnabled();
  await ben.context().setOffline(true);
  await box(ben, first).tap();
  await expect(ben.getByText("Not saved.")).toBeVisible();
  await expect(box(ben, first)).not.toBeChecked();
  await ben.context().setOffline(false);

  await box(ben, first).tap();
  await box(ben, second).tap();
  await expect(ben.getByText("Nothing to do right now")).toBeVisible();
  await box(ben, second).tap();
  await expect(ben.getByText("Nothing to do right now")).toBeHidden();
  await round.open();
  await expect(ann.getByText("1 of 6 done")).toBeVisible();
});

test("the rota leads to a later period, a text for the chat and a sheet to print", async () => {
  const { ben } = household;
  await round.in(ben).open();
  const rows = ben.getByRole("region", { name: "The whole rota" }).locator("tbody tr");
  await expect(rows.first()).toContainText("Now");
  expect(await ben.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await rows.nth(1).getByRole("link").tap();
  await expect(ben.getByText("Period 2 of 3")).toBeVisible();
  await expect(ben.getByText("0 of 6 done")).toBeVisible();

  const copied = await ben.evaluateHandle(() => {
    const seen = { text: "" };
    document.addEventListener("copy", ({ target }) => (seen.text = (target as HTMLTextAreaElement).value));
    return seen;
  });
  await ben.getByRole("button", { name: "Copy as text" }).tap();
  await expect(ben.getByRole("button", { name: "Copied" })).toBeVisible();
  expect((await copied.jsonValue()).text).toContain(
    `\nBen: ${(await round.in(ben).choresOf("Ben")).join(", ")}\n`,
  );

  await ben.getByRole("link", { name: "Fridge sheet" }).tap();
  await expect(ben.getByRole("img", { name: "To do" })).toHaveCount(2 * CHORES.length);
  await ben.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(ben.getByRole("button", { name: "Print" })).toBeHidden();
  await expect(ben.getByRole("heading", { name: "Ben" }).first()).toHaveCSS("color", "rgb(0, 0, 0)");
});

test("the calendar link works without a sign-in, until it is turned off", async () => {
  const { cy } = household;
  await cy.goto("/calendar");
  await cy.getByRole("button", { name: "Get my private link" }).click();
  const link = await cy.getByRole("textbox", { name: "Calendar link" }).inputValue();
  const fetchFeed = () =>
    cy.evaluate(async (url) => {
      const response = await fetch(url, { credentials: "omit" });
      return {
        status: response.status,
        type: response.headers.get("content-type"),
        text: await response.text(),
      };
    }, link);

  const feed = await fetchFeed();
  expect(feed.type).toBe("text/calendar; charset=utf-8");
  expect(ICAL.Component.fromString(feed.text).getAllSubcomponents("vevent")).toHaveLength(6);
  await cy.getByRole("button", { name: "Turn off" }).click();
  await cy.getByRole("button", { name: "Turn it off" }).click();
  await expect(cy.getByRole("button", { name: "Get my private link" })).toBeVisible();
  expect((await fetchFeed()).status).toBe(404);
});

test("she ranks only what is open to her, and then learns her time, what she won and who washes up today", async ({
  browser,
}) => {
  const { groupId, people } = await makeHousehold({ members: ["Ann", "Ben"] });
  const [ann, ben] = people;
  await addChores(ann.actor, groupId, {
    chores: [
      { name: "Dishes", minutes: 20, repeat: { every: "day" }, onlyIds: [ben.memberId] },
      { name: "Cook", minutes: 20, repeat: { every: "day" }, onlyIds: [ann.memberId] },
      { name: "Garden", minutes: 30, count: 3 },
      { name: "Iron", minutes: 30, count: 3 },
    ],
  });
  const page = await signInAs(await newPerson(browser, PHONE), ann.actor);
  const fitted = await RoundPage.opened(page, groupId, { mechanism: "fitted-pick" });
  await fitted.openRanking();
  await expect(page.getByText("Everyone gets about the same time")).toBeVisible();
  await expect(page.getByRole("radiogroup")).toHaveCount(2);
  await expect(page.getByRole("radiogroup", { name: "Iron" })).toHaveAccessibleDescription(
    "30 min · 3 times",
  );
  await expect(page.getByLabel("Use this in future rounds too")).toBeChecked();
  await fitted.rank({ happy: ["Garden"], ratherNot: ["Iron"] });

  await fitted.draw();
  await expect(page.getByRole("region", { name: "Your chores" })).toContainText(
    /3 h 50 min, like everyone else.*1 h 30 min of it is on chores that you are happy to do\. You were spared “.Iron/,
  );
  await expect(page.getByRole("list", { name: "Chores of Ben" })).toContainText("Dishes: every day");
  await page.goto("/");
  await expect(box(page, "Cook")).toHaveCount(1);
  await expect(page.getByRole("region", { name: "The others today" })).toContainText(/Dishes.*Ben/);
  await page.context().close();
});
