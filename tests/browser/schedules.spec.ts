import { expect, test } from "@playwright/test";
import { CHORES } from "../support/rounds.ts";
import { GroupPage } from "./pages/group-page.ts";
import { PHONE, signInAsNew, useServedDatabase } from "./pages/people.ts";

useServedDatabase();

test.use(PHONE);

test("an organiser sets rounds to repeat and marks a child as away, on her phone", async ({ page }) => {
  const group = await GroupPage.made(await signInAsNew(page), { chores: CHORES, members: ["Ben"] });

  await group.open();
  await page.getByRole("link", { name: "set rounds to repeat" }).tap();
  const coming = page.getByRole("region", { name: "The next rounds" });
  await expect(coming.getByRole("listitem")).toHaveText(Array(3).fill(/Rank Fri.* to Sun/));
  await page.getByRole("button", { name: "Start repeating" }).tap();
  const repeating = page.getByRole("region", { name: "Repeating" });
  await expect(repeating).toContainText("Every week · Next round opens Fri");

  await page.getByRole("button", { name: "Pause Chores" }).tap();
  await expect(repeating).toContainText("Paused");
  await page.getByRole("button", { name: "Resume Chores" }).tap();
  await expect(repeating).toContainText("Next round opens");

  await page.getByRole("link", { name: "Edit Chores" }).tap();
  await page.getByLabel("How often").selectOption("Every month");
  await page.getByLabel("Ranking first opens on").fill("2096-01-31");
  await expect(coming.getByRole("listitem")).toHaveText([/Jan 31/, /Feb 29/, /Mar 31/]);
  await page.getByLabel("Ranking closes").selectOption("The same day");
  await expect(coming).toContainText("at least an hour after it opens");
  await page.getByLabel("Closes at").fill("21:00");
  await page.getByRole("button", { name: "Save changes" }).tap();
  await expect(repeating).toContainText(/Every month · Next round opens .*Jan 31/);

  await page.getByRole("link", { name: "I’m away" }).tap();
  await page.getByRole("combobox", { name: "Who" }).selectOption("Ben");
  await page.getByLabel("First day away").fill("2096-02-10");
  await page.getByLabel("Last day away").fill("2096-02-01");
  await page.getByRole("button", { name: "Mark as away" }).tap();
  await expect(page.getByText("The last day comes before the first.")).toBeVisible();
  await page.getByLabel("Last day away").fill("2096-02-20");
  await page.getByRole("button", { name: "Mark as away" }).tap();
  await expect(page.getByRole("region", { name: "Who is away" })).toContainText(/BenFeb 10.*20, 2096/);
  await page.getByRole("button", { name: "Take back" }).tap();
  await expect(page.getByText("Nobody has marked dates away.")).toBeVisible();

  await group.open();
  await page.getByRole("link", { name: "Edit Chores" }).tap();
  await page.getByRole("button", { name: "Delete the schedule" }).tap();
  await page.getByRole("button", { name: "Delete it" }).tap();
  await expect(page.getByRole("link", { name: "set rounds to repeat" })).toBeVisible();
});
