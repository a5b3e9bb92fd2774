import { afterEach, expect, test } from "vitest";
import type { Actor } from "../../lib/accounts/actor.ts";
import { setClock } from "../../lib/platform/clock.ts";
import { getRankingStart } from "../../lib/rounds/ballots/get-ranking-start.ts";
import { putBallot } from "../../lib/rounds/ballots/put-ballot.ts";
import { chancesOf } from "../../lib/rounds/ballots/rankable.ts";
import { getStandingRanking, removeStandingRanking } from "../../lib/rounds/ballots/standing-ranking.ts";
import { type BallotInput, submitBallot } from "../../lib/rounds/ballots/submit-ballot.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { makeFamily } from "../duties/family.ts";
import { useTestDatabase } from "../support/database.ts";
import { ballotFor, makeOpenRound, openEverything, rank, roundAs } from "../support/rounds.ts";

useTestDatabase();
afterEach(() => setClock());

type Round = { id: string; termsHash: string };

function cast(actor: Actor, round: Round, ranking: BallotInput["ranking"], more: Partial<BallotInput>) {
  return submitBallot(actor, round.id, { ...ballotFor(round, ranking), ...more });
}

async function startOf(actor: Actor, round: Round) {
  return getRankingStart(actor, await roundAs("open", actor, round.id));
}

test("a monthly chore keeps its very place through many rounds without it, carried over or standing", async () => {
  const { ann, ben, cy, groupId, round } = await makeOpenRound();
  const ids = round.terms.chores.map(({ id }) => id);
  const voters = [
    [ben, false],
    [cy, true],
  ] as const;
  for (const [actor, useInFuture] of voters)
    await cast(actor, round, [0, [1, 2], [3, 4], 5], { piles: { happy: 1, ratherNot: 3 }, useInFuture });
  await closeRound(ann, round.id);
  for (let week = 0; week < 9; week++) {
    const weekly = await openEverything(ann, groupId, { title: `Week ${week}`, choreIds: ids.slice(0, 5) });
    for (const [actor, useInFuture] of voters)
      await cast(actor, weekly, [1, [0, 2], [3, 4]], { piles: { happy: 1, ratherNot: 2 }, useInFuture });
  }
  const sorting = {
    happy: [[ids[1]]],
    neutral: [[ids[0], ids[2]].sort()],
    ratherNot: [[ids[3], ids[4]].sort(), [ids[5]]],
  };
  const next = await openEverything(ann, groupId);
  expect(await startOf(ben, next)).toMatchObject({ sorting, added: [], carriedFrom: "Week 8" });
  expect(await getStandingRanking(cy, groupId)).toEqual(sorting);
});

test("the standing ranking is offered ticked until she unticks or removes it", async () => {
  const { ann, ben, cy, groupId, round } = await makeOpenRound();
  const ticks = (opened: Round) =>
    Promise.all([ann, ben, cy].map(async (actor) => (await startOf(actor, opened)).useInFuture));
  expect(await ticks(round)).toEqual([true, true, true]);
  await rank(ann, round, [0]);
  await cast(ben, round, [0], { useInFuture: false });
  await cast(cy, round, [0], { useInFuture: true });
  expect(await ticks(round)).toEqual([false, false, true]);
  await removeStandingRanking(cy, groupId);

  const next = await openEverything(ann, groupId);
  expect(await ticks(next)).toEqual([true, false, false]);
  await cast(ben, next, [0], { useInFuture: true });
  expect(await ticks(await openEverything(ann, groupId))).toEqual([true, true, false]);
});

test("she is asked only about chores that her ranking can decide, and a name stands for all its days", async () => {
  const { di, round } = await makeFamily();
  const names = (ids: string[]) => ids.map((id) => round.terms.chores.find((chore) => chore.id === id)?.name);
  const chances = (member: number) => Object.values(chancesOf(round.terms, member)).map(names);
  expect(chances(0)).toEqual([["Dishes", "Drive", "Shop", "Vacuum"], [], ["Hamster"]]);
  expect(chances(3)).toEqual([["Dishes", "Shop", "Vacuum"], ["Hamster"], ["Drive"]]);
  const { receipt } = await putBallot(di.actor, round.id, { ranking: ["Dishes"] });
  expect(receipt.ranking).toEqual([[0, 1, 2, 3, 4, 5, 6]]);
});
