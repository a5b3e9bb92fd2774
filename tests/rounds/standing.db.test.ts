import { expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import type { Ranking } from "../../lib/allocation/types.ts";
import { acceptInvitation } from "../../lib/groups/invitations/accept-invitation.ts";
import { addMembers } from "../../lib/groups/members/add-members.ts";
import { vacateSeat } from "../../lib/groups/members/lose-seat.ts";
import { verifyRecord } from "../../lib/index.ts";
import { database } from "../../lib/platform/database.ts";
import { getRankingStart } from "../../lib/rounds/ballots/get-ranking-start.ts";
import { getOwnBallot } from "../../lib/rounds/ballots/own-ballot.ts";
import { getStandingRanking, removeStandingRanking } from "../../lib/rounds/ballots/standing-ranking.ts";
import { submitBallot } from "../../lib/rounds/ballots/submit-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { useTestDatabase } from "../support/database.ts";
import { makeOutsider } from "../support/people.ts";
import { ballotFor, makeOpenRound, openEverything, rank, roundAs } from "../support/rounds.ts";

useTestDatabase();

function stand(
  actor: Actor,
  round: { id: string; termsHash: string },
  ranking: Ranking,
  happy = 1,
  ratherNot = 0,
) {
  return submitBallot(actor, round.id, {
    ...ballotFor(round, ranking),
    piles: { happy, ratherNot },
    useInFuture: true,
  });
}

async function startOf(actor: Actor, round: { id: string }) {
  return getRankingStart(actor, await roundAs("open", actor, round.id));
}

test("a standing ranking is sealed afresh in each round, and the record marks it unless she replaces it", async () => {
  const { ann, ben, cy, groupId, round } = await makeOpenRound();
  await stand(ben, round, [2, [0, 1, 3, 4]], 1, 1);
  await stand(cy, round, [4]);
  const airing = await database().chore.create({
    data: { groupId, name: "Airing", nameKey: "airing", count: 2 },
  });
  const [next, third] = [await openEverything(ann, groupId), await openEverything(ann, groupId)];
  const ballots = await Promise.all([round, next, third].map(({ id }) => getOwnBallot(ben, id)));
  expect(ballots.map((ballot) => ballot?.standing)).toEqual([false, true, true]);
  expect(new Set(ballots.flatMap((ballot) => [ballot?.receipt.salt, ballot?.receipt.nonce])).size).toBe(6);
  expect(ballots[1]?.ranking).toEqual([4, [0, 1, 2, 3, 5, 6]]);
  expect((await startOf(ben, next)).added).toEqual([airing.id]);

  await rank(cy, next, [0]);
  await closeRound(ann, next.id);
  const { record } = await roundAs("published", ann, next.id);
  expect(record.ballots).toMatchObject([null, { standing: true }, { standing: false }]);
  expect(verifyRecord(record, ballots[1]?.receipt).ok).toBe(true);
  const unmarked = record.ballots.map((ballot) => ballot && { ...ballot, standing: false });
  expect(verifyRecord({ ...record, ballots: unmarked }).ok).toBe(false);
  expect(await getStandingRanking(cy, groupId)).toMatchObject({ happy: [[round.terms.chores[4].id]] });
});

test("it is never sealed into a round that shows rankings to anyone", async () => {
  const { ann, ben, groupId, round } = await makeOpenRound();
  await stand(ben, round, [2]);
  const [auditor] = await addMembers(ann, groupId, { names: ["Ida"], role: "auditor" });
  for (const disclosure of ["members", "auditors"] as const) {
    const next = await openEverything(ann, groupId, { disclosure, auditorIds: [auditor.id] });
    expect(await startOf(ben, next)).toMatchObject({ ballot: null, hasStanding: true });
  }
});

test("only its owner removes it, and a refused ballot leaves none", async () => {
  const { ann, ben, groupId, round } = await makeOpenRound();
  await stand(ben, round, [2]);
  await closeRound(ann, round.id);
  await removeStandingRanking(ann, groupId);
  expect(await getStandingRanking(ben, groupId)).not.toBeNull();
  await expect(getStandingRanking(await makeOutsider(), groupId)).rejects.toMatchObject({
    code: "not-found",
  });
  await removeStandingRanking(ben, groupId);
  await expect(stand(ben, round, [2])).rejects.toMatchObject({ code: "conflict" });
  expect(await getOwnBallot(ben, (await openEverything(ann, groupId)).id)).toBeNull();
});

test("rounds on different chores neither hide nor erase each other's rankings", async () => {
  const { ann, ben, groupId, round } = await makeOpenRound();
  const ids = round.terms.chores.map(({ id }) => id);
  await stand(ben, await openEverything(ann, groupId, { title: "Monthly", choreIds: ids.slice(0, 3) }), [1]);
  await stand(ben, await openEverything(ann, groupId, { choreIds: ids.slice(3) }), [1]);
  expect((await getStandingRanking(ben, groupId))?.happy).toEqual([[ids[1], ids[4]].sort()]);
  await removeStandingRanking(ben, groupId);
  const next = await openEverything(ann, groupId, { choreIds: ids.slice(0, 3) });
  expect(await startOf(ben, next)).toMatchObject({
    carriedFrom: "Monthly",
    sorting: { happy: [[ids[1]]] },
    ballot: null,
  });
});

test("a seat's next holder inherits neither a carried nor a standing ranking", async () => {
  const { ann, ben, groupId, people, round } = await makeOpenRound();
  await stand(ben, round, [2]);
  const sealed = await openEverything(ann, groupId);
  const { token } = await vacateSeat(ann, groupId, people[1].memberId);
  const vacant = await openEverything(ann, groupId);
  const newcomer = await makeOutsider();
  await acceptInvitation(newcomer, token);
  const taken = await openEverything(ann, groupId, {
    choreIds: [0, 1].map((at) => round.terms.chores[at].id),
  });

  expect(await database().ballot.count({ where: { roundId: { in: [vacant.id, taken.id] } } })).toBe(0);
  for (const opened of [round, sealed, taken]) {
    expect(await startOf(newcomer, opened)).toMatchObject({
      ballot: null,
      carriedFrom: null,
      hasStanding: false,
      sorting: { happy: [] },
    });
  }
  await stand(newcomer, taken, [0]);
  expect((await getStandingRanking(newcomer, groupId))?.happy).toEqual([[round.terms.chores[0].id]]);
});
