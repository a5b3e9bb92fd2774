import { expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { verifyArchive } from "../../lib/audit/verify/verify.ts";
import { removeChore, updateChore } from "../../lib/groups/chores/edit-chores.ts";
import { deleteGroup, updateGroup } from "../../lib/groups/group-settings.ts";
import { renameMember } from "../../lib/groups/members/change-member.ts";
import { removeMember } from "../../lib/groups/members/lose-seat.ts";
import { exportArchive } from "../../lib/history/export-archive.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { getRecord } from "../../lib/rounds/get-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOpenRound, openEverything, rank } from "../support/rounds.ts";

useTestDatabase();

async function joined(pieces: AsyncIterable<string>) {
  let text = "";
  for await (const piece of pieces) text += piece;
  return text;
}

async function archiveText(actor: Actor, groupId: string) {
  return joined((await exportArchive(actor, groupId)).text);
}

function failures(archive: unknown, earlier?: unknown) {
  const { checks } = verifyArchive(archive, earlier);
  return checks.filter(({ status }) => status === "failed").map(({ id }) => id);
}

test("an archive of several batches verifies, and holds an earlier one as its prefix", async () => {
  const { ann, ben, groupId, round: slow } = await makeOpenRound({ disclosure: "members" });
  const { salt } = await rank(ben, slow, [5, 4, 3]);
  expect(failures(JSON.parse(await archiveText(ben, groupId)))).toEqual([]);
  await cancelRound(ann, (await openEverything(ann, groupId)).id);
  await closeRound(ann, slow.id);

  const begun = await exportArchive(ben, groupId);
  for (let week = 0; week < 10; week++) await closeRound(ann, (await openEverything(ann, groupId)).id);
  const earlier = JSON.parse(await joined(begun.text));
  const text = await archiveText(ben, groupId);
  const later = JSON.parse(text);

  expect([earlier.records.length, later.records.length]).toEqual([2, 12]);
  expect(failures(later, earlier)).toEqual([]);
  expect(failures(earlier, later)).toEqual(["earlier"]);
  expect(text).not.toContain(salt);
  expect(text).not.toContain('"ranking"');
});

test("renaming or removing a chore, a member or the group's name changes no past record", async () => {
  const { ann, ben, groupId, people, round } = await makeOpenRound();
  await rank(ben, round, [2, 1]);
  await closeRound(ann, round.id);
  const past = () => Promise.all([archiveText(ann, groupId), getRecord(ann, round.id)]);
  const before = await past();

  await updateChore(ann, groupId, round.terms.chores[0].id, { name: "Rubbish" });
  await removeChore(ann, groupId, round.terms.chores[1].id);
  await renameMember(ann, groupId, people[2].memberId, { name: "Cyril" });
  await removeMember(ann, groupId, people[1].memberId);
  await updateGroup(ann, groupId, { name: "Oak Road", timeZone: "America/St_Johns" });
  expect(await past()).toEqual(before);

  await closeRound(ann, (await openEverything(ann, groupId)).id);
  expect(failures(JSON.parse(await archiveText(ann, groupId)), JSON.parse(before[0]))).toEqual([]);
});

test("a download breaks off if the group is deleted under it", async () => {
  const { ann, groupId, round } = await makeOpenRound();
  await cancelRound(ann, round.id);
  const { text } = await exportArchive(ann, groupId);
  await deleteGroup(ann, groupId, { confirmation: "Elm Street" });
  await expect(joined(text)).rejects.toThrow("went missing");
});
