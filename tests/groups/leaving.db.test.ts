import { expect, test } from "vitest";
import { listActivity } from "../../lib/groups/activity.ts";
import { listGroups } from "../../lib/groups/get-group.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { changeRole } from "../../lib/groups/members/change-member.ts";
import { leaveGroup, removeMember, vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";
import { belongings, GONE, makeLivedInGroup } from "./lived-in.ts";

useTestDatabase();

test.each([
  ["member-left", ({ ben, groupId }) => leaveGroup(ben, groupId), GONE],
  ["member-removed", ({ ann, groupId, bensSeat }) => removeMember(ann, groupId, bensSeat), GONE],
  [
    "seat-vacated",
    ({ ann, groupId, bensSeat }) => vacateSeat(ann, groupId, bensSeat),
    { ...GONE, removed: false, absences: 1, pins: 1 },
  ],
])("%s clears what was his, and leaves the others' and the records alone", async (kind, go, left) => {
  const scene = await makeLivedInGroup();
  await go(scene);
  expect(await listGroups(scene.ben)).toEqual([]);
  expect(await belongings(scene.bensSeat)).toEqual(left);
  expect(await belongings(scene.people[2].memberId)).toEqual({
    removed: false,
    standing: true,
    offers: 1,
    absences: 1,
    pins: 1,
  });
  expect((await listActivity(scene.ann, scene.groupId)).items[0]).toMatchObject({ kind });
  await scene.expectRecordsIntact();
});

test("an outsider cannot leave, nor the last organiser until another has joined", async () => {
  const {
    groupId,
    people: [ann, ben],
  } = await makeHousehold();
  await expect(leaveGroup(await makeOutsider(), groupId)).rejects.toMatchObject({ code: "not-found" });
  await addMembers(ann.actor, groupId, { names: ["Di"], role: "organiser" });
  await expect(leaveGroup(ann.actor, groupId)).rejects.toThrow(
    "give that role to someone who has joined, or delete the group",
  );
  await changeRole(ann.actor, groupId, ben.memberId, { role: "organiser" });
  await leaveGroup(ann.actor, groupId);
  expect(await listGroups(ann.actor)).toEqual([]);
});

test("of two organisers who leave at once, one stays", async () => {
  const {
    groupId,
    people: [ann, ben],
  } = await makeHousehold();
  await changeRole(ann.actor, groupId, ben.memberId, { role: "organiser" });
  const results = await Promise.allSettled([ann, ben].map(({ actor }) => leaveGroup(actor, groupId)));
  expect(results.map((result) => result.reason?.code).sort()).toEqual(["conflict", undefined]);
});
