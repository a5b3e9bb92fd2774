import { describe, expect, test } from "vitest";
import { findActor } from "../../lib/accounts/actor.ts";
import { authenticate } from "../../lib/accounts/passwords/authenticate.ts";
import { recoverAccount } from "../../lib/accounts/passwords/recover-account.ts";
import {
  hashRecoveryCode,
  holdsRecoveryCode,
  renewRecoveryCode,
} from "../../lib/accounts/passwords/recovery-code.ts";
import { createAccount } from "../../lib/accounts/sign-up.ts";
import { resetPassword } from "../../lib/accounts/take-back.ts";
import { database } from "../../lib/platform/database.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";

useTestDatabase();

const password = "the old password";
const newPassword = "the new password";

describe("signing up and in", () => {
  test("a login is the same in any case and with stray spaces", async () => {
    const { actor } = await createAccount({ name: " Zoë ", login: "Zoë@Example.org ", password });
    const signIn = await authenticate({ login: " ZOË@example.org", password });
    expect(await findActor(signIn)).toEqual({ accountId: actor.accountId, name: "Zoë", epoch: 0 });
    await expect(createAccount({ name: "Z", login: "zoë@example.org", password })).rejects.toMatchObject({
      code: "conflict",
      field: "login",
    });
  });

  test("anything but the right password for a known login signs nobody in", async () => {
    await createAccount({ name: "Ann", login: "ann", password });
    expect(await authenticate({ login: "ann", password: password.toUpperCase() })).toBeNull();
    expect(await authenticate({ login: "nobody", password })).toBeNull();
    expect(await authenticate({ login: "ann" })).toBeNull();
    expect(await authenticate({ login: "a\0nn", password })).toBeNull();
    expect(await findActor(undefined)).toBeNull();
  });

  test("neither the password nor the recovery code is stored", async () => {
    const { recoveryCode } = await createAccount({ name: "Bo", login: "bo", password });
    const row = JSON.stringify(await database().account.findUniqueOrThrow({ where: { login: "bo" } }));
    expect(recoveryCode).toMatch(/^(\w{4}-){4}\w{4}$/);
    for (const secret of [password, recoveryCode, recoveryCode.replaceAll("-", "")])
      expect(row).not.toContain(secret);
  });

  test.each([
    ["name", " "],
    ["login", ""],
    ["login", "x".repeat(255)],
    ["password", "seven77"],
    ["password", "x".repeat(201)],
  ])("a bad %s is refused, and the error points at it", async (field, value) => {
    const input = { name: "Cy", login: "cy", password, [field]: value };
    await expect(createAccount(input)).rejects.toMatchObject({ code: "invalid-input", field });
  });
});

describe("a forgotten password", () => {
  test("the code sets a new one, ends old sign-ins and is replaced", async () => {
    const login = "dee";
    const { actor, recoveryCode } = await createAccount({ name: "Dee", login, password });
    const oldSignIn = await authenticate({ login, password });
    const sloppy = ` ${recoveryCode.toLowerCase().replaceAll("-", " ")}\n`;
    const next = await recoverAccount({ login: "Dee", code: sloppy, password: newPassword });

    expect(await findActor(oldSignIn)).toBeNull();
    expect(await authenticate({ login, password })).toBeNull();
    expect(await findActor(await authenticate({ login, password: newPassword }))).toMatchObject(actor);
    expect(await holdsRecoveryCode(actor, next.recoveryCode)).toBe(true);
    expect(await holdsRecoveryCode(await makeOutsider(), next.recoveryCode)).toBe(false);
    await expect(recoverAccount({ login, code: recoveryCode, password })).rejects.toMatchObject({
      field: "code",
    });
  });

  test("letters that pass for digits are read as those digits", () => {
    expect(hashRecoveryCode("o1l-I")).toBe(hashRecoveryCode("0111"));
  });

  test("a code opens one account, once, and a refused try does not spend it", async () => {
    const { recoveryCode: code } = await createAccount({ name: "Eve", login: "eve", password });
    await createAccount({ name: "Eli", login: "eli", password });
    await expect(recoverAccount({ login: "eli", code, password })).rejects.toMatchObject({ field: "code" });
    await expect(recoverAccount({ login: "eve", code, password: "x" })).rejects.toMatchObject({
      field: "password",
    });
    const tries = await Promise.allSettled(
      [1, 2].map(() => recoverAccount({ login: "eve", code, password })),
    );
    expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  });

  test("a new code takes the password, and voids the old code", async () => {
    const { actor, recoveryCode } = await createAccount({ name: "Fay", login: "fay", password });
    await expect(renewRecoveryCode(actor, { password: "a guess" })).rejects.toMatchObject({
      field: "password",
    });
    expect(await holdsRecoveryCode(actor, recoveryCode)).toBe(true);
    const next = await renewRecoveryCode(actor, { password });
    expect(await holdsRecoveryCode(actor, recoveryCode)).toBe(false);
    expect(await holdsRecoveryCode(actor, next.recoveryCode)).toBe(true);
  });

  test("the host's reset leaves a new code as the only way in", async () => {
    const login = "gus";
    const { actor, recoveryCode } = await createAccount({ name: "Gus", login, password });
    const oldSignIn = await authenticate({ login, password });
    const { recoveryCode: code } = await resetPassword(" GUS");

    expect(await findActor(oldSignIn)).toBeNull();
    expect(await authenticate({ login, password })).toBeNull();
    expect(await holdsRecoveryCode(actor, recoveryCode)).toBe(false);
    await recoverAccount({ login, code, password: newPassword });
    expect(await findActor(await authenticate({ login, password: newPassword }))).toMatchObject(actor);
    await expect(resetPassword("nobody")).rejects.toThrow("No account has the login “nobody”.");
  });
});
