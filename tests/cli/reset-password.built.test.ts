import { expect, test } from "vitest";
import { holdsRecoveryCode } from "../../lib/accounts/passwords/recovery-code.ts";
import { database } from "../../lib/platform/database.ts";
import { runCli } from "../support/cli.ts";
import { useTestDatabase } from "../support/database.ts";

const postgres = useTestDatabase();

function reset(login) {
  return runCli(["reset-password", login], { env: { DATABASE_URL: postgres.url } });
}

test("the command prints the account's new recovery code", async () => {
  const { id } = await database().account.create({ data: { name: "Ann", login: "ann" } });
  const { status, stdout } = await reset("Ann");
  expect(status).toBe(0);
  const [, code] = /Recovery code: (\S+)/.exec(stdout);
  expect(await holdsRecoveryCode({ accountId: id, name: "Ann" }, code)).toBe(true);
});

test("an unknown login is bad input", async () => {
  const { status, stderr } = await reset("nobody");
  expect(status).toBe(2);
  expect(stderr).toContain("No account has the login “nobody”.");
});
