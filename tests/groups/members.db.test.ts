import { beforeEach, expect, test } from "vitest";
import { createGroup } from "../../lib/groups/create-group.ts";
import { getGroup } from "../../lib/groups/get-group.ts";
import { updateGroup } from "../../lib/groups/group-settings.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { createJoinLink, revokeJoinLink } from "../../lib/groups/invitations/join-link.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { changeRole, renameMember } from "../../lib/groups/members/change-member.ts";
import { listMembers } from "../../lib/groups/members/list-members.ts";
import { removeMember, vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { database } from "../../lib/platform/database.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";

useTestDatabase();

let groupId, ann, ben;
beforeEach(async () => {
  ({
    groupId,
    people: [ann, ben],
  } = await makeHousehold({ members: ["Ann", "Ben"] }));
});

const setRole = (by, of, role) => changeRole(by.actor, groupId, of.memberId, { role });

async function activity() {
  const entries = await database().activity.findMany({ where: { groupId }, orderBy: { id: "asc" } });
  return entries.map(({ actor, kind, subject, detail }) =>
    [actor, kind, subject, detail].filter(Boolean).join(" "),
  );
}

test("a group keeps its time zone, which must be a place's", async () => {
  const { id } = await createGroup(ann.actor, { name: "Office", timeZone: "Asia/Kathmandu" });
  expect(await getGroup(ann.actor, id)).toMatchObject({
    timeZone: "Asia/Kathmandu",
    seat: { role: "organiser" },
  });
  for (const timeZone of ["Mars/Olympus", "+01:00"])
    await expect(updateGroup(ann.actor, id, { name: "Office", timeZone })).rejects.toMatchObject({
      field: "timeZone",
    });
});

test("the last organiser stays, and one who has not joined does not count", async () => {
  await addMembers(ann.actor, groupId, { names: ["Cy"], role: "organiser" });
  const before = await activity();
  await expect(setRole(ann, ann, "member")).rejects.toThrow("A group needs an organiser");
  await expect(removeMember(ann.actor, groupId, ann.memberId)).rejects.toThrow("A group needs an organiser");
  await expect(vacateSeat(ann.actor, groupId, ann.memberId)).rejects.toMatchObject({ code: "conflict" });
  expect(await activity()).toEqual(before);

  await setRole(ann, ben, "organiser");
  await setRole(ann, ann, "member");
  expect((await getGroup(ann.actor, groupId)).seat.role).toBe("member");
});

test.each([
  ["step down", (own) => setRole(own, own, "member")],
  ["demote each other", (own, other) => setRole(own, other, "auditor")],
  ["remove each other", (own, other) => removeMember(own.actor, groupId, other.memberId)],
])("when two organisers %s at once, one remains", async (_, move) => {
  await setRole(ann, ben, "organiser");
  // Two open connections, or the first change would be done while the second is still connecting.
  await Promise.all([1, 2].map(() => database().$executeRaw`SELECT pg_sleep(0.02)`));
  await Promise.allSettled([move(ann, ben), move(ben, ann)]);
  expect(await database().member.count({ where: { groupId, role: "organiser", removedAt: null } })).toBe(1);
});

test("no two members share a name, until one is removed", async () => {
  const taken = { code: "duplicate-name" };
  await expect(addMembers(ann.actor, groupId, { names: ["BEN"] })).rejects.toMatchObject(taken);
  await expect(renameMember(ann.actor, groupId, ann.memberId, { name: "ben" })).rejects.toMatchObject(taken);
  await removeMember(ann.actor, groupId, ben.memberId);
  const [newBen] = await addMembers(ann.actor, groupId, { names: ["Ben"] });
  expect((await listMembers(ann.actor, groupId)).map(({ id }) => id)).toEqual([ann.memberId, newBen.id]);
  expect(await database().member.findUnique({ where: { id: ben.memberId } })).toMatchObject({
    name: "Ben",
    accountId: null,
    removedAt: expect.any(Date),
  });
});

test("a seat passes to a new account, marked with when it was vacated", async () => {
  const { token } = await vacateSeat(ann.actor, groupId, ben.memberId);
  const successor = await makeOutsider();
  await acceptInvitation(successor, token);
  const { seat } = await getGroup(successor, groupId);
  expect(seat).toMatchObject({ id: ben.memberId, name: "Ben", vacatedAt: expect.any(Date) });
  await expect(getGroup(ben.actor, groupId)).rejects.toMatchObject({ code: "not-found" });
});

test("each change is logged under the names of its time", async () => {
  await updateGroup(ann.actor, groupId, { name: "Oak Road", timeZone: "UTC" });
  await renameMember(ann.actor, groupId, ben.memberId, { name: "Benny" });
  await setRole(ann, ben, "auditor");
  await setRole(ann, ben, "auditor");
  await vacateSeat(ann.actor, groupId, ben.memberId);
  await removeMember(ann.actor, groupId, ben.memberId);
  await createJoinLink(ann.actor, groupId);
  await revokeJoinLink(ann.actor, groupId);
  expect(await activity()).toEqual([
    "Ann group-created Elm Street",
    "Ann member-invited Ben member",
    "Ben member-joined invitation",
    "Ann group-renamed Elm Street Oak Road",
    "Ann member-renamed Ben Benny",
    "Ann role-changed Benny auditor",
    "Ann seat-vacated Benny",
    "Ann member-removed Benny",
    "Ann join-link-created",
    "Ann join-link-revoked",
  ]);
});
