import { afterEach, expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { changeRole } from "../../lib/groups/members/change-member.ts";
import { vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { verifyRecord } from "../../lib/index.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { database } from "../../lib/platform/database.ts";
import { getOwnReceipt } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { getRecord } from "../../lib/rounds/get-round.ts";
import { downloadFullRecord } from "../../lib/rounds/results/download-full-record.ts";
import { getSharedRecord, getShareToken, setSharing } from "../../lib/rounds/results/share-link.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";
import { CHORES, makeOpenRound, openEverything, rank } from "../support/rounds.ts";

useTestDatabase();
afterEach(() => setClock());

async function join(organiser: Actor, groupId: string, name: string, role = "member") {
  const [{ id, token }] = await addMembers(organiser, groupId, { names: [name], role });
  const actor = await makeOutsider(name);
  await acceptInvitation(actor, token);
  return { actor, id };
}

async function refused(actor: Actor, roundId: string) {
  await expect(downloadFullRecord(actor, roundId)).rejects.toMatchObject({ code: "forbidden" });
}

test("by default nobody gets the full record, and each member her own receipt", async () => {
  const { ann, ben, groupId, round } = await makeOpenRound();
  const auditor = await join(ann, groupId, "Ida", "auditor");
  const { seal } = await rank(ben, round, [2, 0]);
  await expect(getRecord(ann, round.id)).rejects.toThrow("no record yet");
  await closeRound(ann, round.id);

  for (const actor of [ann, ben, auditor.actor]) await refused(actor, round.id);
  await expect(getOwnReceipt(ann, round.id)).rejects.toThrow("no ballot");
  const receipt = await getOwnReceipt(ben, round.id);
  expect(receipt).toMatchObject({ seal, ranking: [2, 0] });
  expect(verifyRecord(await getRecord(auditor.actor, round.id), receipt).ok).toBe(true);
});

test("a named auditor gets the full record after publication only, and each download is logged", async () => {
  const { groupId, people } = await makeHousehold({ chores: CHORES });
  const [ann, ben] = people.map(({ actor }) => actor);
  const [ida, jo] = [await join(ann, groupId, "Ida", "auditor"), await join(ann, groupId, "Jo", "auditor")];
  await expect(
    openEverything(ann, groupId, { disclosure: "auditors", auditorIds: [people[0].memberId] }),
  ).rejects.toThrow("not as an auditor");
  const round = await openEverything(ann, groupId, { disclosure: "auditors", auditorIds: [ida.id] });
  expect(round.terms.members.map(({ name }) => name)).toEqual(["Ann", "Ben", "Cy"]);
  const { salt } = await rank(ben, round, [4]);
  await expect(downloadFullRecord(ida.actor, round.id)).rejects.toMatchObject({ code: "conflict" });
  await closeRound(ann, round.id);

  await changeRole(ann, groupId, people[1].memberId, { role: "auditor" });
  for (const actor of [ann, ben, jo.actor]) await refused(actor, round.id);
  await downloadFullRecord(ida.actor, round.id);
  const full = await downloadFullRecord(ida.actor, round.id);
  expect(full.openings).toEqual([null, { ranking: [4], salt }, null]);
  expect(verifyRecord(full).ok).toBe(true);
  expect(
    await database().activity.findMany({ where: { groupId, kind: "full-record-downloaded" } }),
  ).toMatchObject([
    { actor: "Ida", roundId: round.id },
    { actor: "Ida", roundId: round.id },
  ]);
});

test("rankings open to members reach neither a latecomer nor the new holder of a seat", async () => {
  const { ann, ben, people, groupId, round } = await makeOpenRound({ disclosure: "members" });
  await closeRound(ann, round.id);
  const { token } = await vacateSeat(ann, groupId, people[2].memberId);
  const successor = await makeOutsider();
  await acceptInvitation(successor, token);

  await refused(successor, round.id);
  await refused((await join(ann, groupId, "Di")).actor, round.id);
  expect((await downloadFullRecord(ben, round.id)).kind).toBe("full-record");
});

test("only an organiser shares a result, and a link that is turned off stays dead", async () => {
  const { ann, ben, round } = await makeOpenRound();
  await expect(setSharing(ann, round.id, true)).rejects.toThrow("Only a published round");
  await closeRound(ann, round.id);
  await expect(setSharing(ben, round.id, true)).rejects.toMatchObject({ code: "forbidden" });
  await setSharing(ann, round.id, true);
  await expect(getShareToken(ben, round.id)).rejects.toMatchObject({ code: "forbidden" });

  const token = (await getShareToken(ann, round.id)) ?? "";
  expect(await getSharedRecord(token)).toEqual(await getRecord(ben, round.id));
  await setSharing(ann, round.id, false);
  await setSharing(ann, round.id, true);
  await expect(getSharedRecord(token)).rejects.toMatchObject({ code: "not-found" });
});

test("a deadline must lie ahead, and public randomness needs one", async () => {
  const { ann, groupId } = await makeOpenRound();
  setClock(() => new Date("2027-03-01T12:00:00Z"));
  await expect(openEverything(ann, groupId, { beacon: true })).rejects.toThrow("needs a deadline");
  await expect(openEverything(ann, groupId, { deadline: "2027-03-01T17:45:00+05:45" })).rejects.toThrow(
    "already passed",
  );
  await expect(openEverything(ann, groupId, { deadline: "2029-01-01T00:00:00Z" })).rejects.toThrow(
    "366 days",
  );
});
