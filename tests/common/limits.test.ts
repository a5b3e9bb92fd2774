import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS, RATES } from "../../lib/common/limits.ts";

function inWords(name: string, limit: number) {
  if (!name.endsWith("Bytes")) return limit.toLocaleString("en");
  return limit < 2 ** 20 ? `${limit / 2 ** 10} KiB` : `${limit / 2 ** 20} MiB`;
}

test("the security page states exactly the limits there are", () => {
  const page = readFileSync(new URL("../../docs/security.md", import.meta.url), "utf8");
  const stated = [...page.matchAll(/^\| `(\w+)` +\| (\d.*?) +\|/gm)].map(([, name, value]) => [name, value]);
  expect(Object.fromEntries(stated)).toEqual(
    Object.fromEntries([
      ...Object.entries(LIMITS).map(([name, limit]) => [name, inWords(name, limit)]),
      ...Object.entries(RATES).map(([name, { tries, minutes }]) => [
        name,
        `${inWords(name, tries)} in ${minutes} min`,
      ]),
    ]),
  );
});
