import { beforeEach, expect, test } from "vitest";
import { listActivity } from "../../lib/groups/activity.ts";
import { addChores, removeChore, updateChore } from "../../lib/groups/chores/edit-chores.ts";
import { importChores } from "../../lib/groups/chores/import-chores.ts";
import { listChores } from "../../lib/groups/chores/list-chores.ts";
import { getGroup, listGroups } from "../../lib/groups/get-group.ts";
import { deleteGroup, updateGroup } from "../../lib/groups/group-settings.ts";
import {
  listInvitations,
  renewExpiredInvitations,
  renewInvitation,
} from "../../lib/groups/invitations/invitations.ts";
import { createJoinLink, getJoinLink, revokeJoinLink } from "../../lib/groups/invitations/join-link.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { changeRole, changeShare, renameMember } from "../../lib/groups/members/change-member.ts";
import { importMembers } from "../../lib/groups/members/import-members.ts";
import { getMember, listMembers } from "../../lib/groups/members/list-members.ts";
import { removeMember, vacateSeat } from "../../lib/groups/members/lose-seat.ts";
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
