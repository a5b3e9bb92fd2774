import { expect, test } from "vitest";
import { addChores } from "../../lib/groups/chores/edit-chores.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { verifyRecord } from "../../lib/index.ts";
import { database } from "../../lib/platform/database.ts";
import { getOwnReceipt } from "../../lib/rounds/ballots/own-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { getDrawProgress, recordProgress } from "../../lib/rounds/drawing/draw-progress.ts";
import { getRound } from "../../lib/rounds/get-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { startJobs, untilPublished, workersOnly } from "../support/jobs.ts";
import { makeHousehold, makeOutsider } from "../support/people.ts";
import { CHORES, openEverything, rank, roundAs } from "../support/rounds.ts";

useTestDatabase();

function numbered(prefix: string, count: number) {
  return Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
}

test("unequal shares fix each member's quota in the terms, and other mechanisms refuse them", async () => {
  const { groupId, people } = await makeHousehold({ chores: CHORES.slice(0, 5) });
  const [ann, , cy] = people;
  await database().member.update({ where: { id: cy.memberId }, data: { share: 50 } });
  await expect(openEverything(ann.actor, groupId, { mechanism: "rotating-pick" })).rejects.toMatchObject({
    code: "invalid-shares",
  });
  const alike = await openEverything(ann.actor, groupId, { mechanism: "rotating-pick", equalShares: true });
  expect(alike.terms.members.map(({ share }) => share)).toEqual([undefined, undefined, undefined]);

  const round = await openEverything(ann.actor, groupId);
  expect(round.terms).toMatchObject({
    members: [{ share: 100 }, { share: 100 }, { share: 50 }],
    mechanism: { quotas: [2, 2, 1], byMember: true },
  });
  await database().member.update({ where: { id: cy.memberId }, data: { share: 400 } });
  await rank(cy.actor, round, [3]);
  await closeRound(ann.actor, round.id);
  const { record } = await roundAs("published", ann.actor, round.id);
  expect(record.assignments.map((bundle) => bundle.length)).toEqual([2, 2, 1]);
  expect(verifyRecord(record, await getOwnReceipt(cy.actor, round.id)).ok).toBe(true);
});

test.each(["consecutive-pick", "fitted-pick"] as const)(
  "a long draw by %s is left to a job, shows its progress, and verifies",
  async (mechanism) => {
    const { groupId, people } = await makeHousehold({ members: ["Ann"] });
    const ann = people[0].actor;
    await addChores(ann, groupId, { names: numbered("Room", 200) });
    await addMembers(ann, groupId, { names: numbered("Worker", 120) });
    const round = await openEverything(ann, groupId, { mechanism });
    await rank(ann, round, [7, [3, 5]]);
    await closeRound(ann, round.id);
    expect((await getRound(ann, round.id)).status).toBe("closed");

    await recordProgress(round.id, 40);
    await recordProgress(round.id, 30);
    expect(await getDrawProgress(ann, round.id)).toBe(40);
    await expect(getDrawProgress(await makeOutsider(), round.id)).rejects.toMatchObject({
      code: "not-found",
    });

    await startJobs(workersOnly());
    const record = await untilPublished(ann, round.id);
    expect(verifyRecord(record, await getOwnReceipt(ann, round.id)).ok).toBe(true);
    expect(await database().drawProgress.count()).toBe(0);
  },
);
