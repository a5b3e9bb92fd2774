// Redraws the screenshots in docs/images from the sample household.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium, type Locator, type Page } from "@playwright/test";
import { INSTALL_FOLDER } from "../lib/platform/install-folder.ts";
import { BROWSER_ARGS, findBrowser } from "../tests/support/browser.ts";
import { ensureBuilt, startServer } from "../tests/support/server.ts";

async function capture(page: Page, name: string, top: Locator): Promise<void> {
  await top.evaluate((element) => scrollTo(0, element.getBoundingClientRect().top + scrollY - 8));
  await page.mouse.move(0, 0);
  await page.screenshot({ path: path.join(INSTALL_FOLDER, "docs", "images", `${name}.png`) });
}

async function tour(page: Page, password: string): Promise<void> {
  const button = (name: string): Locator => page.getByRole("button", { name }).first();
  const link = (name: string): Locator => page.getByRole("link", { name }).first();
  const heading = (name: string): Locator => page.getByRole("heading", { name }).first();
  const pile = (chore: string, name: string): Locator =>
    page.getByRole("radiogroup", { name: chore }).getByRole("radio", { name });

  await page.goto("/sign-in");
  await page.getByLabel("Login", { exact: true }).fill("demo-ada");
  await page.getByLabel("Password", { exact: true }).fill(password);
  await button("Sign in").click();
  await capture(page, "home", heading("Ada"));

  await link("Rank now").click();
  await pile("Do the laundry", "Happy to").check();
  await capture(
    page,
    "rank",
    page
      .getByRole("listitem")
      .filter({ has: page.getByRole("radiogroup") })
      .first(),
  );
  await button("Order more finely").click();
  await button("Move Cook dinner up").click();
  await capture(page, "order", heading("Happy to"));
  await button("Submit ranking").click();
  await capture(page, "turnout", heading("Your ranking is in"));

  await button("Close and draw").click();
  await button("Draw now").click();
  await heading("Everyone’s chores").waitFor();
  await capture(page, "result", heading("This week"));
  await page.getByText("Was it fair to me?").click();
  await capture(page, "fairness", page.getByText("Was it fair to me?"));
  await page.getByText("How do I know it was honest?").click();
  await page.getByText("checks passed").waitFor();
  await capture(page, "checks", page.getByText("How do I know it was honest?"));

  await link("Maple House").click();
  await page.waitForURL(/\/groups\//);
  const group = page.url();
  const screens = [
    ["history", `${group}/history`, heading("Who has had what")],
    ["chores", `${group}/chores`, heading("Maple House")],
    ["methods", `${group}/rounds/new`, heading("How to split them")],
    ["repeat", `${group}/schedules/new`, page.getByRole("heading", { level: 1 })],
    ["new-group", "/groups/new", page.getByRole("heading", { level: 1 })],
  ] as const;
  for (const [name, address, top] of screens) {
    await page.goto(address, { waitUntil: "networkidle" });
    await capture(page, name, top);
  }
}

ensureBuilt();
const dataDir = await mkdtemp(path.join(tmpdir(), "evenhand-screenshots-"));
const server = await startServer(["--demo", "--data-dir", dataDir]);
const browser = await chromium.launch({ executablePath: await findBrowser(), args: BROWSER_ARGS });
try {
  const page = await browser.newPage({
    baseURL: server.url,
    viewport: { width: 390, height: 700 },
    locale: "en-GB",
  });
  await tour(page, /password: (\w+)/.exec(server.output.stdout)?.[1] ?? "");
} finally {
  await browser.close();
  await server.stop();
  await rm(dataDir, { recursive: true });
}
