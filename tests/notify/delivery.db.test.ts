import { expect, onTestFinished, test, vi } from "vitest";
import { requestAddress } from "../../lib/accounts/mail/change-address.ts";
import { sweepOutbox } from "../../lib/notify/send-due-mail.ts";
import { database } from "../../lib/platform/database.ts";
import { log } from "../../lib/platform/log.ts";
import { settings } from "../../lib/platform/settings.ts";
import { useTestDatabase } from "../support/database.ts";
import { eventually, setTime, startJobs, untilPublished, workersOnly } from "../support/jobs.ts";
import {
  HOUR,
  makeMailedRound,
  makeSignedOn,
  names,
  newAddress,
  unsettled,
  useMail,
} from "../support/mailing.ts";
import { refusal } from "../support/smtp.ts";

useTestDatabase();

function watchWarnings() {
  const warn = vi.spyOn(log, "warn");
  onTestFinished(() => warn.mockRestore());
  return () => JSON.stringify(warn.mock.calls);
}

test("two servers send each mail once, over a connection each", async () => {
  const { smtp } = await useMail();
  await Promise.all([startJobs(workersOnly()), startJobs(workersOnly())]);
  const members = Array.from({ length: 12 }, (_, index) => `m${index}`);
  await makeMailedRound({}, members);
  await sweepOutbox();
  await eventually(unsettled).toBe(0);
  expect(names(smtp.inbox).sort()).toEqual(members.sort());
  expect(smtp.connections).toBeLessThanOrEqual(2);
});

test("mail outlasts days of a dead mail server and the loss of its jobs", async () => {
  const { smtp, deliver } = await useMail();
  await smtp.stop();
  await makeMailedRound();
  const start = Date.now();
  for (let day = 0; day < 5; day++) {
    setTime(start + day * 24 * HOUR);
    await sweepOutbox();
    await deliver();
  }
  expect(await unsettled()).toBe(3);

  await database().$executeRaw`DELETE FROM pgboss.job`;
  await smtp.start();
  setTime(start + 5 * 24 * HOUR);
  await startJobs();
  await eventually(unsettled).toBe(0);
  expect(names(smtp.inbox).sort()).toEqual(["ann", "ben", "cy"]);

  setTime(start + 36 * 24 * HOUR);
  await sweepOutbox();
  expect(await database().mail.count()).toBe(0);
});

test("a hanging mail server holds up no deadline and no shutdown, and loses nothing", async () => {
  const { smtp, deliver } = await useMail();
  smtp.hanging = true;
  const deadline = Date.now() + HOUR;
  const { actors, round } = await makeMailedRound({ deadline: new Date(deadline).toISOString() });
  await makeMailedRound({}, ["Di", "Eve"]);
  setTime(deadline);
  const jobs = await startJobs();
  await eventually(() => smtp.connections).toBe(1);
  await untilPublished(actors[0], round.id);
  await jobs.stop();
  expect(await database().mail.count({ where: { problem: { contains: "in time" } } })).toBe(1);

  smtp.hanging = false;
  setTime(deadline + 60_000);
  expect(names(await deliver())).toEqual(["ann", "ben", "cy", "di", "eve"]);
});

test("a recipient refused for good is settled, others are tried again, and neither holds up the rest", async () => {
  const { smtp, deliver } = await useMail();
  const warnings = watchWarnings();
  const answers: Record<string, Error> = {
    ann: refusal(550, "5.1.1 No such user"),
    ben: refusal(451, "Greylisted"),
    cy: refusal(554, "5.7.1 Relay access denied"),
  };
  smtp.refuseRecipient = (address) => answers[address.split("@")[0]];
  await makeMailedRound({}, ["Ann", "Ben", "Cy", "Di"]);
  expect(names(await deliver())).toEqual(["di"]);
  expect(warnings()).toContain("RCPT TO with 550 5.1.1");

  smtp.refuseRecipient = () => undefined;
  expect(await deliver()).toEqual([]);
  setTime(Date.now() + HOUR);
  expect(names(await deliver())).toEqual(["ben", "cy"]);
});

test("a wrong password loses nothing, and the log has no password or link even if the mail server quotes them", async () => {
  const { smtp, deliver } = await useMail();
  const warnings = watchWarnings();
  await requestAddress(await makeSignedOn(), { email: newAddress("ann"), password: "" });
  settings().EVENHAND_SMTP_URL = smtp.url.replace(/:p%40.*@/, ":hunter2@");
  await deliver();
  settings().EVENHAND_SMTP_URL = smtp.url;
  smtp.refuseText = (text) => refusal(554, `Spam: ${/http\S+/.exec(text)}`);
  setTime(Date.now() + HOUR);
  await deliver();
  expect(warnings()).toMatch(/535.*554/);
  expect(warnings()).not.toMatch(/hunter2|token/);

  smtp.refuseText = () => undefined;
  setTime(Date.now() + 2 * HOUR);
  expect(names(await deliver())).toEqual(["ann"]);
});

test("a link that somebody waits for goes before a round's notices", async () => {
  const { smtp, deliver } = await useMail();
  await makeMailedRound();
  await requestAddress(await makeSignedOn(), { email: newAddress("zoe"), password: "" });
  const order: string[] = [];
  smtp.refuseRecipient = (address) => void order.push(address);
  await deliver();
  expect(order[0]).toMatch(/^zoe@/);
});

test("smtps works, and a certificate that must be checked and is bad holds the mail back", async () => {
  const { smtp, deliver } = await useMail("smtps");
  await makeMailedRound();
  settings().EVENHAND_SMTP_URL = `${smtp.url}?tls.rejectUnauthorized=true`;
  expect(await deliver()).toEqual([]);
  settings().EVENHAND_SMTP_URL = smtp.url;
  setTime(Date.now() + HOUR);
  expect(names(await deliver())).toEqual(["ann", "ben", "cy"]);
});
