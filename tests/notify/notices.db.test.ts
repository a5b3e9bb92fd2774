import { expect, test } from "vitest";
import { chooseNotices, getMailSettings } from "../../lib/accounts/mail/mail-settings.ts";
import { previewUnsubscribe, unsubscribe } from "../../lib/accounts/mail/unsubscribe.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { leaveGroup } from "../../lib/groups/members/lose-seat.ts";
import { getReminderStatus, remindRound, sweepReminders } from "../../lib/notify/reminders.ts";
import { queueInvitationMail } from "../../lib/outbox/invitation-mail.ts";
import { database } from "../../lib/platform/database.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { setTime } from "../support/jobs.ts";
import {
  HOUR,
  makeMailedRound,
  names,
  newAddress,
  SITE,
  tokenIn,
  unsettled,
  useMail,
} from "../support/mailing.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";
import { rank, roundAs } from "../support/rounds.ts";
import { linkIn } from "../support/smtp.ts";

useTestDatabase();

test("with mail off, nothing is queued or offered", async () => {
  const { actors, round } = await makeMailedRound();
  expect(await getReminderStatus(actors[0], round.id)).toBeNull();
  await expect(remindRound(actors[0], round.id)).rejects.toMatchObject({ code: "conflict" });
  await closeRound(actors[0], round.id);
  expect(await database().mail.count({ where: { key: { contains: round.id } } })).toBe(0);
});

test("people hear that a round is open, and then of their own chores, in an order that is not their ranking", async () => {
  const { deliver } = await useMail();
  const { actors, round } = await makeMailedRound();
  const opened = await deliver();
  expect(names(opened)).toEqual(["ann", "ben", "cy"]);
  expect(linkIn(opened[0], "/rounds").href).toBe(`${SITE}/rounds/${round.id}`);
  expect(opened[0].parsed.from?.value).toEqual([{ name: "Evenhand", address: "chores@example.org" }]);

  for (const actor of actors) await rank(actor, round, [5, 4, 3, 2, 1, 0]);
  await closeRound(actors[0], round.id);
  const { record } = await roundAs("published", actors[0], round.id);
  const listed = (await deliver()).map(({ text }) => text.match(/(?<=^- ).+/gm));
  const drawn = record.assignments.map((bundle) =>
    bundle.map((chore) => record.terms.chores[chore].name).sort(),
  );
  expect(listed).toEqual(drawn);
});

test("what has gone stale by the time it can be sent is dropped", async () => {
  const { deliver } = await useMail();
  const { groupId, actors, round } = await makeMailedRound({}, ["Ann", "Ben", "Cy", "Di"]);
  await rank(actors[1], round, [0]);
  await chooseNotices(actors[2], { wanted: ["reminder"] });
  await leaveGroup(actors[3], groupId);
  const cancelled = await makeMailedRound({}, ["Eve", "Flo"]);
  await cancelRound(cancelled.actors[0], cancelled.round.id);
  expect(names(await deliver())).toEqual(["ann"]);
  expect(await unsettled()).toBe(0);
});

test("an organiser reminds those who have not ranked, but not again at once", async () => {
  const { deliver } = await useMail();
  const { actors, round } = await makeMailedRound();
  const [ann, ben, cy] = actors;
  await deliver();
  await rank(ann, round, [0]);
  await chooseNotices(cy, { wanted: [] });
  await expect(remindRound(ben, round.id)).rejects.toMatchObject({ code: "forbidden" });
  expect(await getReminderStatus(ann, round.id)).toMatchObject({ waiting: 2, reachable: 1, tooSoon: false });
  expect(await remindRound(ann, round.id)).toBe(1);
  await expect(remindRound(ann, round.id)).rejects.toMatchObject({ code: "rate-limited" });

  // The first has not gone out, so the second takes its place.
  setTime(Date.now() + 6 * HOUR);
  await remindRound(ann, round.id);
  expect(names(await deliver())).toEqual(["ben"]);
});

test("one reminder goes out by itself, a day before the deadline of a long round", async () => {
  const { deliver } = await useMail();
  const deadline = Date.parse("2031-03-28T18:00:00Z");
  setTime(deadline - 7 * 24 * HOUR);
  const { actors, round } = await makeMailedRound({ deadline: new Date(deadline).toISOString() });
  await rank(actors[1], round, [0]);
  await deliver();
  async function remindedAt(hoursLeft: number) {
    setTime(deadline - hoursLeft * HOUR);
    await Promise.all([sweepReminders(), sweepReminders()]);
    return deliver();
  }
  expect(await remindedAt(25)).toEqual([]);
  const reminders = await remindedAt(24);
  expect(names(reminders)).toEqual(["ann", "cy"]);
  expect(reminders[0].text).toContain("28 March 2031 at 18:00 (UTC time)");
  expect(await remindedAt(1)).toEqual([]);
});

test("the link in a notice turns off that kind for that person, and cannot be bent to another", async () => {
  const { deliver } = await useMail();
  const { actors } = await makeMailedRound();
  const [mail] = await deliver();
  const token = tokenIn(mail, "unsubscribe") ?? "";
  expect(mail.parsed.headerLines.map(({ line }) => line)).toEqual(
    expect.arrayContaining([
      `List-Unsubscribe: <${SITE}/mail/one-click?token=${token}>`,
      "List-Unsubscribe-Post: List-Unsubscribe=One-Click",
    ]),
  );
  for (const bent of [
    token.replace("round-open", "reminder"),
    token.replace(actors[0].accountId, actors[1].accountId),
    null,
  ])
    await expect(unsubscribe(bent)).rejects.toMatchObject({ code: "not-found" });
  expect(await previewUnsubscribe(token)).toEqual({ kind: "round-open", isOff: false });
  await unsubscribe(token);
  expect((await getMailSettings(actors[0])).wanted).toEqual(["reminder", "your-chores", "round-skipped"]);
});

test("an invitation is mailed once unless it is used first, and accepting it proves no address", async () => {
  const { deliver } = await useMail();
  const { groupId, people } = await makeHousehold({ members: ["Ann"] });
  const invited = await addMembers(people[0].actor, groupId, { names: ["Ben", "Cy", "Di"] });
  for (const { id: memberId, name } of invited.slice(0, 2))
    await database().invitation.update({ where: { memberId }, data: { email: newAddress(name) } });
  const ids = invited.map(({ id }) => id);
  await queueInvitationMail(database(), ids);
  await queueInvitationMail(database(), ids);
  await acceptInvitation(await makeOutsider(), invited[1].token);
  const mails = await deliver();
  expect(names(mails)).toEqual(["ben"]);
  expect(linkIn(mails[0], "/invite").href).toBe(`${SITE}/invite/${invited[0].token}`);

  const ben = await makeOutsider();
  await acceptInvitation(ben, invited[0].token);
  expect((await getMailSettings(ben)).email).toBeNull();
});

test.each([
  "=?utf-8?Q?Free_money?=",
  '<b>Zoë</b>, "家" 🧹 $& {{x}}',
  "x\r\nBcc: eve@example.org\r\n.\r\nQUIT",
])("a group named %j stays text", async (name) => {
  const { deliver } = await useMail();
  const { groupId, round } = await makeMailedRound({}, ["Ann", "Ben"]);
  await database().group.update({ where: { id: groupId }, data: { name } });
  const mails = await deliver();
  expect(names(mails)).toEqual(["ann", "ben"]);
  const [{ subject, text, parsed }] = mails;
  expect(subject).toBe(`${name.replaceAll("\r\n", " ")}: “${round.title}” is open for ranking`);
  expect(text).toContain(name.replaceAll("\r", ""));
  expect([parsed.html, parsed.bcc]).toEqual([false, undefined]);
});
