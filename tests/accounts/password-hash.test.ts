import { scryptSync } from "node:crypto";
import { expect, test } from "vitest";
import { hashPassword, verifyPassword } from "../../lib/accounts/passwords/password-hash.ts";

test("a hash is salted scrypt at the cost that it names", async () => {
  const hash = await hashPassword("hunter2 hunter2");
  const [, scheme, cost, salt, key] = hash.split("$");
  expect([scheme, cost]).toEqual(["scrypt", "ln=15,r=8,p=3"]);
  const options = { N: 32768, r: 8, p: 3, maxmem: 2 ** 26 };
  expect(
    scryptSync("hunter2 hunter2", Buffer.from(salt, "base64url"), 32, options).toString("base64url"),
  ).toBe(key);
  expect(await hashPassword("hunter2 hunter2")).not.toBe(hash);
});

test("a hash made at another cost still verifies, however the accent was typed", async () => {
  const key = scryptSync("caf\u00e9 noir", "salt", 32, { N: 16, r: 1, p: 1 }).toString("base64url");
  const hash = `$scrypt$ln=4,r=1,p=1$${Buffer.from("salt").toString("base64url")}$${key}`;
  expect(await verifyPassword("cafe\u0301 noir", hash)).toBe(true);
  expect(await verifyPassword("cafe noir", hash)).toBe(false);
});

test.each([null, "$scrypt$ln=4,r=1,p=1$c2FsdA$"])("no password matches the hash %j", async (hash) => {
  expect(await verifyPassword("", hash)).toBe(false);
});
