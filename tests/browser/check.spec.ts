import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { archiveOf, BEACON_123, playHistory, playRound, RULES } from "../audit/rounds.ts";

const example = JSON.parse(readFileSync("examples/record.json", "utf8"));

function choose(page: Page, files: Record<string, unknown>) {
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/json",
    buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)),
  }));
  return page.locator("input[type=file]").setInputFiles(chosen);
}

const check = (page: Page, statement: string) =>
  page.getByRole("list", { name: "Checks" }).getByRole("listitem").filter({ hasText: statement });

test.beforeEach(async ({ page }) => {
  await page.goto("/check");
  await expect(page.locator("input[type=file]")).toBeEnabled();
});

test("a visitor checks a round with its receipt, and nothing is sent", async ({ page }) => {
  await page.waitForLoadState("networkidle");
  const requests: string[] = [];
  page
    .context()
    .on("request", (request) => requests.push(`${request.method()} ${new URL(request.url()).pathname}`));

  await page.locator("input[type=file]").setInputFiles("examples/receipt.json");
  await expect(page.getByText("Now add the record of its round")).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "record.json"));
    return transfer;
  }, JSON.stringify(example));
  await page.dispatchEvent("h1", "drop", { dataTransfer });

  await expect(page.getByText("No check failed: 17 passed")).toBeVisible();
  await expect(check(page, "Your chores fit your ranking")).toContainText("Passed");
  await expect(page.getByText(example.fingerprint)).toBeVisible();
  await expect(page.getByRole("heading", { name: "First week" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Chores of Dana" }).getByRole("listitem")).toHaveText(
    example.assignments[3].map((chore) => example.terms.chores[chore].name),
  );
  expect(requests.filter((request) => !request.startsWith("GET /_next/static/"))).toEqual([]);

  await page.getByRole("button", { name: "Remove receipt.json" }).click();
  await expect(check(page, "Your chores fit your ranking")).toContainText("Not possible");
});

test("a broken file and a changed one each get a clear answer", async ({ page }) => {
  await choose(page, { "broken.json": '{"kind": ' });
  await expect(page.getByText("broken.json is not valid JSON at line 1")).toBeVisible();
  await page.getByRole("button", { name: "Remove broken.json" }).click();

  await choose(page, { "changed.json": { ...example, assignments: example.assignments.toReversed() } });
  await expect(check(page, "Running the draw again")).toContainText(
    /Failed. The chores of “Amara” wrongly include/,
  );
  await expect(page.getByText("It did not pass the checks")).toBeVisible();
});

test("two archives are compared, either way round", async ({ page }) => {
  const archive = playHistory([{ beacon: BEACON_123 }, { cancelled: true }, { mechanism: RULES.rota }]);
  await choose(page, { "short.json": archiveOf(archive.records.slice(0, 2)), "long.json": archive });
  await expect(page.getByText("All 6 checks passed.")).toBeVisible();
  await page.getByLabel("This round is a rota").selectOption("Split 3 of 3");
  await page.getByLabel("Rounds in the archive").selectOption("2. Week 2");
  await expect(page.getByText(archive.records[1].fingerprint)).toBeVisible();

  await page.getByRole("button", { name: "I got it later" }).click();
  await expect(check(page, "copy kept earlier")).toContainText(
    "Record 3 (“Week 3”) of the earlier copy is missing",
  );
});

test("records of two rounds are not taken for a forgery", async ({ page }) => {
  await choose(page, { "one.json": example, "other.json": playRound().record });
  await expect(page.getByText("These records are of different rounds")).toBeVisible();
});
