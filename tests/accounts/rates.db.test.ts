import { afterEach, expect, test } from "vitest";
import { findActor } from "../../lib/accounts/actor.ts";
import { findTokenActor, requestApiToken } from "../../lib/accounts/api-tokens.ts";
import { confirmIdentity } from "../../lib/accounts/confirm-identity.ts";
import { limitLoginGuess } from "../../lib/accounts/limit-guesses.ts";
import { requestPasswordReset } from "../../lib/accounts/mail/reset-by-mail.ts";
import { authenticate } from "../../lib/accounts/passwords/authenticate.ts";
import { recoverAccount } from "../../lib/accounts/passwords/recover-account.ts";
import { forgetOldCounts, minutesFromNow } from "../../lib/accounts/rate-limit.ts";
import { createAccount, signUp } from "../../lib/accounts/sign-up.ts";
import { signOutEverywhere } from "../../lib/accounts/take-back.ts";
import { LIMITS, RATES } from "../../lib/common/limits.ts";
import {
  acceptInvitation,
  acceptInvitationAsNewcomer,
  previewInvitation,
} from "../../lib/groups/invitations/accept-invitation.ts";
import { joinGroup, joinGroupAsNewcomer, previewJoinLink } from "../../lib/groups/invitations/join-group.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { now, setClock } from "../../lib/platform/clock.ts";
import { database } from "../../lib/platform/database.ts";
import { asClient } from "../../lib/platform/http/current-client.ts";
import { newLinkToken } from "../../lib/platform/link-token.ts";
import { useTestDatabase } from "../support/database.ts";
import { givePassword, makeHousehold, makeOutsider, PASSWORD } from "../support/people.ts";
import { leaveTries } from "./leave-tries.ts";

useTestDatabase();
afterEach(async () => {
  setClock();
  await database().rateCount.deleteMany();
});

const [OFFICE, HOME] = ["192.0.2.1", "192.0.2.2"];
const TIGHT = RATES.guessesByLoginAndAddress;
const LIMITED = { code: "rate-limited" };

function guess(address: string, login: string, right: boolean) {
  return asClient(address, () => limitLoginGuess(login, "secret", () => Promise.resolve(right)));
}

function atOnce<Result>(count: number, work: (index: number) => Promise<Result>) {
  return Promise.allSettled(Array.from({ length: count }, (_, index) => work(index)));
}

function wait(minutes: number) {
  const later = minutesFromNow(minutes);
  setClock(() => later);
}

test("of guesses made at once only the allowed number are checked, and the rest are told how long to wait", async () => {
  wait(0);
  const outcomes = await atOnce(50, () => guess(OFFICE, "ann", false));
  expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(TIGHT.tries);
  wait(TIGHT.minutes - 3);
  const refused = asClient(OFFICE, () => limitLoginGuess("ann", "secret", () => expect.unreachable()));
  await expect(refused).rejects.toThrow("Try again in 3 minutes.");
  wait(3);
  expect(await guess(OFFICE, "ann", true)).toBe(true);
});

test("one person's typos stop neither her colleagues nor her own phone, and refused tries count nowhere", async () => {
  await atOnce(40, () => guess(OFFICE, "ann", false));
  expect(await guess(OFFICE, "ben", true)).toBe(true);
  expect(await guess(HOME, "ann", true)).toBe(true);
  expect((await database().rateCount.aggregate({ _max: { count: true } }))._max.count).toBe(TIGHT.tries);
});

test("strangers at many addresses use up a login's tries, except where its owner has signed in", async () => {
  await guess(HOME, "ann", true);
  await leaveTries(["guessesByLogin", "ann", "secret"], 5);
  await atOnce(5, (index) => guess(`198.51.100.${index}`, "ann", false));
  await expect(guess(OFFICE, "ann", true)).rejects.toMatchObject(LIMITED);
  expect(await guess(HOME, "ann", true)).toBe(true);
});

test("an address has room for everybody's typos and sign-up, and right guesses use none of it", async () => {
  for (const { tries } of [RATES.signUpsByAddress, RATES.guessesByAddress])
    expect(tries).toBeGreaterThanOrEqual(2 * LIMITS.membersPerRound);
  await leaveTries(["guessesByAddress", OFFICE], 1);
  for (const login of ["ben", "cy", "di"]) expect(await guess(OFFICE, login, true)).toBe(true);
  await guess(OFFICE, "ed", false);
  await expect(guess(OFFICE, "flo", true)).rejects.toMatchObject(LIMITED);
});

test("somebody who ran out of tries gets in with her recovery code and a new password", async () => {
  const { recoveryCode: code } = await createAccount({ name: "Ann", login: "ann", password: PASSWORD });
  await atOnce(TIGHT.tries, (index) =>
    authenticate({ login: index % 2 ? "ANN " : "ann", password: "wrong" }),
  );
  await expect(authenticate({ login: "ann", password: PASSWORD })).rejects.toMatchObject(LIMITED);
  const renewed = { login: "ann", password: "a brand new one" };
  const { recoveryCode } = await recoverAccount({ ...renewed, code });
  expect(await authenticate(renewed)).not.toBeNull();

  await atOnce(TIGHT.tries, () => recoverAccount({ ...renewed, code }));
  await expect(recoverAccount({ ...renewed, code: recoveryCode })).rejects.toMatchObject(LIMITED);
});

test("signing out everywhere ends sign-ins, tokens and the calendar link, and undoes a thief's guessing", async () => {
  const actor = await makeOutsider();
  const signIn = await authenticate(await givePassword(actor));
  const where = { id: actor.accountId };
  await database().account.update({ where, data: { calendarToken: newLinkToken() } });
  const { token } = await requestApiToken(actor, { name: "Script", password: PASSWORD });
  expect([await findActor(signIn), await findTokenActor(token)]).toMatchObject([actor, actor]);

  await leaveTries(["confirmationsByAccount", actor.accountId, "0"], 1);
  await expect(requestApiToken(actor, { name: "Mine", password: "wrong" })).rejects.toMatchObject({
    field: "password",
  });
  await expect(confirmIdentity(actor, PASSWORD, "password")).rejects.toMatchObject(LIMITED);

  await signOutEverywhere(actor, { password: PASSWORD });
  expect([await findActor(signIn), await findTokenActor(token)]).toEqual([null, null]);
  expect(await database().account.findUnique({ where })).toMatchObject({ calendarToken: null });
  await confirmIdentity(actor, PASSWORD, "password");
});

test("with no password, a token needs a recent single sign-on", async () => {
  const actor = await makeOutsider();
  const input = { name: "Script", password: "" };
  await expect(requestApiToken(actor, input)).rejects.toMatchObject({ code: "forbidden" });
  expect(await requestApiToken({ ...actor, provedAt: now().getTime() }, input)).toHaveProperty("token");
});

test("dead links count however they are tried, and so do sign-ups and reset requests", async () => {
  const { groupId, people } = await makeHousehold({ members: ["Ann"] });
  const [{ token }] = await addMembers(people[0].actor, groupId, { names: ["Ben"] });
  const [actor, dead] = [await makeOutsider(), newLinkToken()];
  const input = { name: "Cy", login: "cy", password: PASSWORD };
  const ways = [
    () => previewInvitation(null, dead),
    () => previewJoinLink(null, dead),
    () => acceptInvitation(actor, dead),
    () => joinGroup(actor, dead, input),
    () => acceptInvitationAsNewcomer(dead, input),
    () => joinGroupAsNewcomer(dead, input),
  ];
  await leaveTries(["deadLinksByAddress", OFFICE], ways.length);
  await asClient(OFFICE, async () => {
    await previewInvitation(null, token);
    for (const way of ways) await expect(way()).rejects.toMatchObject({ code: "not-found" });
    await expect(previewInvitation(null, token)).rejects.toMatchObject(LIMITED);
  });

  await leaveTries(["signUpsByAddress", HOME], 1);
  await leaveTries(["resetRequestsByAddress", HOME], 0);
  await asClient(HOME, async () => {
    await signUp({ ...input, login: "first" });
    await expect(signUp(input)).rejects.toMatchObject(LIMITED);
    await expect(acceptInvitationAsNewcomer(token, input)).rejects.toMatchObject(LIMITED);
    await expect(requestPasswordReset({ email: "ann@example.org" })).rejects.toMatchObject(LIMITED);
  });
});

test("counts name nobody, and are swept when their time is over", async () => {
  await guess(OFFICE, "my-password-by-mistake", false);
  expect(JSON.stringify(await database().rateCount.findMany())).not.toMatch(/mistake|192\.0/);
  wait(TIGHT.minutes);
  await forgetOldCounts();
  expect(await database().rateCount.count()).toBe(2);
  wait(60);
  await forgetOldCounts();
  expect(await database().rateCount.count()).toBe(0);
});
