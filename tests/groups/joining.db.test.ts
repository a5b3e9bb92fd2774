import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { LIMITS } from "../../lib/common/limits.ts";
import { getGroup, listGroups } from "../../lib/groups/get-group.ts";
import {
  acceptInvitation,
  acceptInvitationAsNewcomer,
  previewInvitation,
} from "../../lib/groups/invitations/accept-invitation.ts";
import { renewInvitation } from "../../lib/groups/invitations/invitations.ts";
import { joinGroup, joinGroupAsNewcomer, previewJoinLink } from "../../lib/groups/invitations/join-group.ts";
import { createJoinLink, revokeJoinLink } from "../../lib/groups/invitations/join-link.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { getMember, listMembers } from "../../lib/groups/members/list-members.ts";
import { removeMember } from "../../lib/groups/members/lose-seat.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { database } from "../../lib/platform/database.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";

useTestDatabase();

const password = "a long password";
const DAY_MS = 86_400_000;

let ann, groupId, ben;
beforeEach(async () => {
  ({
    groupId,
    people: [{ actor: ann }],
  } = await makeHousehold({ members: ["Ann"] }));
  [ben] = await addMembers(ann, groupId, { names: ["Ben"] });
});
afterEach(() => setClock());

const joined = async () => (await listMembers(ann, groupId)).filter((m) => m.joined).map(({ name }) => name);
const winners = (results) => results.filter(({ status }) => status === "fulfilled");

describe("an invitation", () => {
  test("can be looked at any number of times, and accepted once", async () => {
    const actor = await makeOutsider();
    for (const viewer of [null, actor, null])
      expect(await previewInvitation(viewer, ben.token)).toMatchObject({
        groupName: "Elm Street",
        name: "Ben",
      });
    await acceptInvitation(actor, ben.token);
    expect((await getGroup(actor, groupId)).seat).toMatchObject({ id: ben.id, role: "member" });
    await expect(acceptInvitation(await makeOutsider(), ben.token)).rejects.toThrow("has been used");
    await expect(renewInvitation(ann, groupId, ben.id)).rejects.toThrow("Ben has already joined.");
  });

  test("seats one of several who accept at once", async () => {
    const rivals = await Promise.all(Array.from({ length: 6 }, () => makeOutsider()));
    const results = await Promise.allSettled(rivals.map((rival) => acceptInvitation(rival, ben.token)));
    expect(results.flatMap((result) => result.reason?.code ?? [])).toEqual(Array(5).fill("not-found"));
    const seats = await Promise.all(rivals.map(async (rival) => (await listGroups(rival)).length === 1));
    expect(seats).toEqual(results.map(({ status }) => status === "fulfilled"));
  });

  test("leaves no account behind for the newcomer who loses a race", async () => {
    const logins = ["racer one", "racer two"];
    const results = await Promise.allSettled(
      logins.map((login) => acceptInvitationAsNewcomer(ben.token, { login, password })),
    );
    expect(winners(results).map(({ value }) => value.actor.name)).toEqual(["Ben"]);
    expect(await database().account.count({ where: { login: { in: logins } } })).toBe(1);
  });

  test("outlives a try with a taken login", async () => {
    const { login } = await database().account.findFirstOrThrow();
    await expect(acceptInvitationAsNewcomer(ben.token, { login, password })).rejects.toMatchObject({
      field: "login",
    });
    await acceptInvitationAsNewcomer(ben.token, { login: "ben", password });
    expect(await joined()).toEqual(["Ann", "Ben"]);
  });

  test("gives nobody a second seat, but does give a second group", async () => {
    await expect(acceptInvitation(ann, ben.token)).rejects.toThrow("already in this group, as Ann");
    const { people } = await makeHousehold({ members: ["Nia"] });
    await acceptInvitation(people[0].actor, ben.token);
    expect(await listGroups(people[0].actor)).toHaveLength(2);
  });

  test("expires after 14 days, and renewing it voids the old link", async () => {
    setClock(() => new Date(Date.now() + 13 * DAY_MS));
    expect((await getMember(ann, groupId, ben.id)).invitation.token).toBe(ben.token);
    setClock(() => new Date(Date.now() + 14 * DAY_MS));
    const actor = await makeOutsider();
    await expect(acceptInvitation(actor, ben.token)).rejects.toThrow("has expired");
    expect((await getMember(ann, groupId, ben.id)).invitation).toBeNull();
    const { token } = await renewInvitation(ann, groupId, ben.id);
    await expect(acceptInvitation(actor, ben.token)).rejects.toThrow("replaced");
    await acceptInvitation(actor, token);
    expect(await joined()).toEqual(["Ann", "Ben"]);
  });

  test("dies with its seat", async () => {
    await removeMember(ann, groupId, ben.id);
    await expect(acceptInvitation(await makeOutsider(), ben.token)).rejects.toThrow("withdrawn");
  });
});

describe("a join link", () => {
  let token;
  beforeEach(async () => {
    token = await createJoinLink(ann, groupId);
  });

  test("admits members until it is turned off, and never comes back", async () => {
    expect(await createJoinLink(ann, groupId)).toBe(token);
    expect(await previewJoinLink(null, token)).toEqual({ groupId, groupName: "Elm Street", seatedAs: null });
    await joinGroup(await makeOutsider(), token, { name: "Cy" });
    const { actor } = await joinGroupAsNewcomer(token, { name: "Di", login: "di", password });
    expect((await getGroup(actor, groupId)).seat.role).toBe("member");
    await revokeJoinLink(ann, groupId);
    await createJoinLink(ann, groupId);
    await expect(joinGroup(await makeOutsider(), token, { name: "Ed" })).rejects.toThrow("turned off");
    expect(await joined()).toEqual(["Ann", "Cy", "Di"]);
  });

  test("does not hand over a seat that waits for someone of the same name", async () => {
    const attempt = joinGroupAsNewcomer(token, { name: "ben", login: "other ben", password });
    await expect(attempt).rejects.toThrow("A place is being kept for “Ben”");
    await expect(joinGroup(await makeOutsider(), token, { name: "ANN" })).rejects.toThrow(
      "“Ann” is already in",
    );
    expect(await joined()).toEqual(["Ann"]);
    expect(await database().account.count({ where: { login: "other ben" } })).toBe(0);
  });

  test("gives one account one seat, also when asked twice at once", async () => {
    const actor = await makeOutsider();
    const results = await Promise.allSettled(["Cy", "Di"].map((name) => joinGroup(actor, token, { name })));
    expect(results.map((result) => result.reason?.code).sort()).toEqual(["conflict", undefined]);
  });

  test("stops at the group's limit", async () => {
    const names = Array.from({ length: LIMITS.membersPerGroup - 2 }, (_, index) => `Person ${index}`);
    await addMembers(ann, groupId, { names });
    await expect(joinGroup(await makeOutsider(), token, { name: "Cy" })).rejects.toMatchObject({
      code: "too-large",
    });
  });
});

test.each([[""], ["a\0b"], [null], [undefined], [{ not: "" }]])(
  "the token %j opens nothing",
  async (token) => {
    await expect(previewInvitation(null, token)).rejects.toMatchObject({ code: "not-found" });
    await expect(previewJoinLink(null, token)).rejects.toMatchObject({ code: "not-found" });
  },
);
