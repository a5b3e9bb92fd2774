import { expect, test } from "@playwright/test";
import { createAccount } from "../../lib/accounts/create-account.ts";
import { addChores } from "../../lib/groups/add-chores.ts";
import { addMembers } from "../../lib/groups/add-members.ts";
import { createGroup } from "../../lib/groups/create-group.ts";
import { connectDatabase, disconnectDatabase } from "../../lib/platform/database.ts";
import { served } from "../support/served.ts";
import { AccountPage, credentialsFor } from "./pages/account-page.ts";
import { RoundPage } from "./pages/round-page.ts";

test.beforeAll(() => connectDatabase(served.databaseUrl));
test.afterAll(disconnectDatabase);

test("an organiser runs a large round with unequal shares, from the form to a draw done by a job", async ({
  page,
}) => {
  const credentials = credentialsFor("Ann");
  const { actor } = await createAccount({ name: "Ann", ...credentials });
  const { id: groupId } = await createGroup(actor, { name: "The depot" });
  await addChores(actor, groupId, { names: Array.from({ length: 239 }, (_, bay) => `Bay ${bay}`) });
  const staff = Array.from({ length: 118 }, (_, number) => ({ name: `Worker ${number}` }));
  await addMembers(actor, groupId, { members: [...staff, { name: "Zoë", share: 50 }, { name: "Temp" }] });
  await new AccountPage(page).signIn(credentials);

  const round = await RoundPage.start(page, groupId, undefined, async () => {
    await page.getByText("Members · all 121").click();
    await page.getByLabel("Search the members").fill("temp");
    await page.getByRole("button", { name: "Untick all that were found" }).click();
    await expect(page.getByText("1 chore, for a share of 50%")).toBeVisible();
    await expect(page.getByText("2 chores, for a share of 100%")).toBeVisible();
  });

  await expect(page.getByRole("heading", { name: "0 of 120 have ranked" })).toBeVisible();
  const turnout = page.getByRole("list", { name: "Who has ranked" }).getByRole("listitem");
  await expect(turnout).toHaveCount(50);
  await page.getByLabel("Find a member").fill("zoe");
  await expect(turnout).toHaveText(["ZoëHas not joined"]);

  await page.getByRole("button", { name: "Close and draw" }).click();
  await page.getByRole("button", { name: "Draw now" }).click();
  await expect(page.getByRole("progressbar", { name: "Progress of the draw" })).toBeVisible();
  await page.getByLabel("Find a person or a chore").fill("zoe");
  expect(await round.choresOf("Zoë")).toHaveLength(1);
});
