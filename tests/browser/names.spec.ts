import { expect, test } from "@playwright/test";
import { database } from "../../lib/platform/database.ts";
import { GroupPage } from "./pages/group-page.ts";
import { signInAsNew, useServedDatabase } from "./pages/people.ts";

useServedDatabase();

/** As a release without today's checks stored them. */
function storeMembers(groupId: string, names: string[]) {
  return database().member.createMany({
    data: names.map((name) => ({ groupId, name, nameKey: name.toLowerCase() })),
  });
}

test("stored twins are flagged, and stacked marks stay in their row", async ({ page }) => {
  const group = await GroupPage.made(await signInAsNew(page));
  await storeMembers(group.id, ["Vicar", "Vicar\u200b", "Bo"]);
  await group.open("members");
  const rows = page.getByRole("list", { name: "Members" }).getByRole("listitem");
  await expect(rows.filter({ hasText: "Looks like another name" })).toHaveCount(2);
  await expect(page.getByText("2 names are hard to read or to tell apart")).toBeVisible();

  const neighbours = async () => [await rows.nth(0).screenshot(), await rows.nth(2).screenshot()];
  const before = await neighbours();
  // Whether marks stack depends on the machine's fonts, so shadows stand in for them.
  await page.getByText("Bo", { exact: true }).evaluate((name) => (name.style.textShadow = "0 -45px, 0 45px"));
  expect((await neighbours()).map((shot, index) => shot.equals(before[index]))).toEqual([true, true]);

  // Without the clipping they do reach the neighbours, so the comparison above can fail.
  await rows.nth(1).evaluate((row) => {
    for (const part of [row, ...row.querySelectorAll<HTMLElement>("*")]) part.style.overflow = "visible";
  });
  expect((await neighbours())[0].equals(before[0])).toBe(false);
});
