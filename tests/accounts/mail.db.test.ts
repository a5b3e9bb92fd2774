import { expect, test } from "vitest";
import { findActor } from "../../lib/accounts/actor.ts";
import {
  confirmAddress,
  previewAddress,
  removeAddress,
  requestAddress,
} from "../../lib/accounts/mail/change-address.ts";
import { getMailSettings } from "../../lib/accounts/mail/mail-settings.ts";
import {
  previewReset,
  requestPasswordReset,
  resetPasswordByLink,
} from "../../lib/accounts/mail/reset-by-mail.ts";
import { authenticate } from "../../lib/accounts/passwords/authenticate.ts";
import { changePassword } from "../../lib/accounts/passwords/change-password.ts";
import { database } from "../../lib/platform/database.ts";
import { useTestDatabase } from "../support/database.ts";
import { setTime } from "../support/jobs.ts";
import { giveAddress, HOUR, makeSignedOn, newAddress, tokenIn, useMail } from "../support/mailing.ts";
import { givePassword, makeOutsider, PASSWORD } from "../support/people.ts";
import { refusal } from "../support/smtp.ts";

useTestDatabase();

const DEAD = { code: "not-found" };

async function makeResettable() {
  const actor = await makeOutsider();
  return { actor, ...(await givePassword(actor)), email: await giveAddress(actor) };
}

test("an address counts only after its own account has used the link", async () => {
  const { deliver } = await useMail();
  const [ann, stranger] = [await makeOutsider(), await makeOutsider()];
  await givePassword(ann);
  const email = newAddress();
  await expect(requestAddress(ann, { email, password: "a guess" })).rejects.toMatchObject({
    field: "password",
  });
  await requestAddress(ann, { email: ` ${email.toUpperCase()} `, password: PASSWORD });
  await requestPasswordReset({ email });
  const mails = await deliver();
  expect(mails).toMatchObject([{ to: email, subject: "Confirm your address for Evenhand" }]);

  const token = tokenIn(mails[0], "confirm");
  expect(
    JSON.stringify([await database().mailToken.findMany(), await database().mail.findMany()]),
  ).not.toContain(token);
  await expect(previewReset(token)).rejects.toMatchObject(DEAD);
  expect(await previewAddress(stranger, token)).toBe("not-hers");
  await expect(confirmAddress(stranger, token)).rejects.toMatchObject({ code: "forbidden" });
  expect(await previewAddress(ann, token)).toEqual({ email });
  expect(await getMailSettings(ann)).toMatchObject({ email: null, pending: { email } });

  await confirmAddress(ann, token);
  expect(await getMailSettings(ann)).toMatchObject({ email, pending: null });
  await expect(confirmAddress(ann, token)).rejects.toMatchObject(DEAD);
});

test("with no password, changing the address takes a recent single sign-on", async () => {
  await useMail();
  const asked = requestAddress(await makeOutsider(), { email: newAddress(), password: "" });
  await expect(asked).rejects.toMatchObject({ code: "forbidden" });
});

test("that an address is taken is told only to somebody who can read its inbox", async () => {
  const { deliver } = await useMail();
  const email = await giveAddress(await makeOutsider());
  const other = await makeSignedOn();
  await requestAddress(other, { email, password: "" });
  const [mail] = await deliver();
  await expect(confirmAddress(other, tokenIn(mail, "confirm"))).rejects.toMatchObject({ code: "conflict" });
});

test("a newer request replaces the link, a refused address is shown, and many accounts cannot flood one inbox", async () => {
  const { smtp, deliver } = await useMail();
  const ann = await makeSignedOn();
  const [first, typo] = [newAddress(), newAddress()];
  smtp.refuseRecipient = (address) => (address === typo ? refusal(550, "No such user") : undefined);
  await requestAddress(ann, { email: first, password: "" });
  const [mail] = await deliver();
  await requestAddress(ann, { email: typo, password: "" });
  await deliver();
  await expect(confirmAddress(ann, tokenIn(mail, "confirm"))).rejects.toMatchObject(DEAD);
  expect((await getMailSettings(ann)).pending).toEqual({ email: typo, delivery: "refused" });

  const tries = await Promise.allSettled(
    [1, 2, 3, 4].map(async () => requestAddress(await makeSignedOn(), { email: first, password: "" })),
  );
  expect(tries.filter(({ status }) => status === "fulfilled")).toHaveLength(2);
});

test.each(["", "ann", "a@example.org, b@example.org", "a@example.org\r\nBcc: b@example.org"])(
  "%j is no address",
  async (email) => {
    await useMail();
    await expect(requestPasswordReset({ email })).rejects.toMatchObject({
      code: "invalid-input",
      field: "email",
    });
  },
);

test("a reset link works once, also in a race, and ends old sign-ins", async () => {
  const { deliver } = await useMail();
  const { login, password, email } = await makeResettable();
  const before = await authenticate({ login, password });
  await requestPasswordReset({ email });
  const token = tokenIn((await deliver())[0], "reset");
  expect(await previewReset(token)).toEqual({ login });
  await expect(resetPasswordByLink(token, { password: "short" })).rejects.toMatchObject({
    field: "password",
  });

  const chosen = { password: "a new password" };
  const tries = await Promise.allSettled([1, 2].map(() => resetPasswordByLink(token, chosen)));
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect(await findActor(before)).toBeNull();
  expect(await findActor(await authenticate({ login, ...chosen }))).not.toBeNull();
});

test("a reset link dies an hour after it was sent, with the password, and with the address", async () => {
  const { deliver } = await useMail();
  const { actor, email } = await makeResettable();
  let at = Date.now();
  async function liveLink() {
    await requestPasswordReset({ email });
    setTime((at += 5 * HOUR));
    const token = tokenIn((await deliver())[0], "reset");
    await previewReset(token);
    return token;
  }
  const expired = await liveLink();
  setTime((at += HOUR));
  await expect(previewReset(expired)).rejects.toMatchObject(DEAD);
  const overtaken = await liveLink();
  await changePassword(actor, { current: PASSWORD, password: PASSWORD });
  await expect(previewReset(overtaken)).rejects.toMatchObject(DEAD);
  const orphaned = await liveLink();
  await removeAddress(actor, { password: PASSWORD });
  await expect(previewReset(orphaned)).rejects.toMatchObject(DEAD);
});

test("repeated requests bring three mails an hour, and an account with no password gets no link", async () => {
  const { deliver } = await useMail();
  const email = await giveAddress(await makeOutsider());
  const mails = [];
  for (let asked = 0; asked < 4; asked++) {
    await requestPasswordReset({ email });
    mails.push(...(await deliver()));
  }
  expect(mails).toHaveLength(3);
  expect(mails[0].text).toContain("no password to reset");
  expect(mails[0].text).not.toContain("token");
});
