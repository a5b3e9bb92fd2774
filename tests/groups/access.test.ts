import { beforeEach, expect, test } from "vitest";
import { addChores } from "../../lib/groups/add-chores.ts";
import { addMembers } from "../../lib/groups/add-members.ts";
import { changeRole } from "../../lib/groups/change-role.ts";
import { changeShare } from "../../lib/groups/change-share.ts";
import { createJoinLink } from "../../lib/groups/create-join-link.ts";
import { deleteGroup } from "../../lib/groups/delete-group.ts";
import { getGroup } from "../../lib/groups/get-group.ts";
import { getJoinLink } from "../../lib/groups/get-join-link.ts";
import { getMember } from "../../lib/groups/get-member.ts";
import { importChores } from "../../lib/groups/import-chores.ts";
import { importMembers } from "../../lib/groups/import-members.ts";
import { listActivity } from "../../lib/groups/list-activity.ts";
import { listChores } from "../../lib/groups/list-chores.ts";
import { listGroups } from "../../lib/groups/list-groups.ts";
import { listInvitations } from "../../lib/groups/list-invitations.ts";
import { listMembers } from "../../lib/groups/list-members.ts";
import { removeChore } from "../../lib/groups/remove-chore.ts";
import { removeMember } from "../../lib/groups/remove-member.ts";
import { updateChore } from "../../lib/groups/update-chore.ts";
import { renameMember } from "../../lib/groups/rename-member.ts";
import { renewExpiredInvitations } from "../../lib/groups/renew-expired-invitations.ts";
import { renewInvitation } from "../../lib/groups/renew-invitation.ts";
import { revokeJoinLink } from "../../lib/groups/revoke-join-link.ts";
import { updateGroup } from "../../lib/groups/update-group.ts";
import { vacateSeat } from "../../lib/groups/vacate-seat.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold } from "../support/people.ts";

useTestDatabase();

async function makeScene() {
  const { groupId, people } = await makeHousehold({
    members: ["Ann", "Ben", "Cy", "Di", "Ed"],
    chores: ["Bins"],
  });
  const [organiser, member, auditor, removed, replaced] = people;
  await changeRole(organiser.actor, groupId, auditor.memberId, { role: "auditor" });
  for (const { memberId } of [removed, replaced])
    await changeRole(organiser.actor, groupId, memberId, { role: "organiser" });
  await removeMember(organiser.actor, groupId, removed.memberId);
  await vacateSeat(organiser.actor, groupId, replaced.memberId);
  const [chore] = await listChores(organiser.actor, groupId);
  const neighbour = await makeHousehold({ members: ["Nia"] });
  return {
    groupId,
    choreId: chore.id,
    memberId: member.memberId,
    pendingId: replaced.memberId,
    organiser: organiser.actor,
    insiders: [member.actor, auditor.actor],
    outsiders: [neighbour.people[0].actor, removed.actor, replaced.actor],
    neighbour,
  };
}

let scene;
beforeEach(async () => {
  scene = await makeScene();
});

const ON_ONE_ROW = {
  updateChore: (actor, groupId) => updateChore(actor, groupId, scene.choreId, { name: "Rubbish" }),
  removeChore: (actor, groupId) => removeChore(actor, groupId, scene.choreId),
  getMember: (actor, groupId) => getMember(actor, groupId, scene.pendingId),
  renameMember: (actor, groupId) => renameMember(actor, groupId, scene.memberId, { name: "Benny" }),
  changeRole: (actor, groupId) => changeRole(actor, groupId, scene.pendingId, { role: "member" }),
  changeShare: (actor, groupId) => changeShare(actor, groupId, scene.memberId, { share: 50 }),
  renewInvitation: (actor, groupId) => renewInvitation(actor, groupId, scene.pendingId),
  vacateSeat: (actor, groupId) => vacateSeat(actor, groupId, scene.memberId),
  removeMember: (actor, groupId) => removeMember(actor, groupId, scene.memberId),
};

const FOR_ORGANISERS = {
  updateGroup: (actor, groupId) => updateGroup(actor, groupId, { name: "Oak Road", timeZone: "UTC" }),
  addChores: (actor, groupId) => addChores(actor, groupId, { names: ["Dishes"] }),
  addMembers: (actor, groupId) => addMembers(actor, groupId, { names: ["Flo"] }),
  deleteGroup: (actor, groupId) => deleteGroup(actor, groupId, { confirmation: "Elm Street" }),
  importChores: (actor, groupId) =>
    importChores(actor, groupId, { chores: [{ name: "Pans" }], onClash: "skip" }),
  importMembers: (actor, groupId) =>
    importMembers(actor, groupId, { members: [{ name: "Flo" }], onClash: "skip" }),
  renewExpiredInvitations,
  createJoinLink,
  getJoinLink,
  listInvitations,
  revokeJoinLink,
  ...ON_ONE_ROW,
};

const FOR_EVERYONE_IN_THE_GROUP = { getGroup, listActivity, listChores, listMembers };

function refusal(call) {
  return call.then(
    () => "allowed",
    (error) => error.code,
  );
}

test.each(Object.entries(FOR_ORGANISERS))("%s is for the group's own organisers", async (name, call) => {
  const { groupId, organiser, insiders, outsiders, neighbour } = scene;
  for (const actor of insiders) expect(await refusal(call(actor, groupId))).toBe("forbidden");
  for (const actor of outsiders) expect(await refusal(call(actor, groupId))).toBe("not-found");
  if (name in ON_ONE_ROW)
    expect(await refusal(call(neighbour.people[0].actor, neighbour.groupId))).toBe("not-found");
  expect(await refusal(call(organiser, "not-an-id"))).toBe("not-found");
  expect(await refusal(call(organiser, groupId))).toBe("allowed");
});

test.each(Object.entries(FOR_EVERYONE_IN_THE_GROUP))(
  "%s is for insiders, and holds no token",
  async (_, call) => {
    const { groupId, organiser, insiders, outsiders, pendingId } = scene;
    const joinToken = await createJoinLink(organiser, groupId);
    const { invitation } = await getMember(organiser, groupId, pendingId);
    for (const actor of outsiders) expect(await refusal(call(actor, groupId))).toBe("not-found");
    for (const actor of insiders) {
      const answer = JSON.stringify(await call(actor, groupId));
      expect(answer).not.toContain(joinToken);
      expect(answer).not.toContain(invitation.token);
    }
  },
);

test("people list only the groups that they are in", async () => {
  const listed = await Promise.all([scene.organiser, ...scene.outsiders].map(listGroups));
  expect(listed.map((groups) => groups.map(({ id }) => id))).toEqual([
    [scene.groupId],
    [scene.neighbour.groupId],
    [],
    [],
  ]);
});
