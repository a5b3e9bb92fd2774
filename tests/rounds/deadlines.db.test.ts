import { expect, test } from "vitest";
import { verifyRecord } from "../../lib/audit/verify/verify.ts";
import { database } from "../../lib/platform/database.ts";
import { closeRound, freezeBallots } from "../../lib/rounds/drawing/close-round.ts";
import { finishRound } from "../../lib/rounds/drawing/finish-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { holdRound } from "../../lib/rounds/moves.ts";
import { untilWaitingForLock, useTestDatabase } from "../support/database.ts";
import { eventually, movesOf, setTime, startJobs, untilPublished, workersOnly } from "../support/jobs.ts";
import { makeOpenRound, rank, roundAs } from "../support/rounds.ts";

useTestDatabase();

const DEADLINE = Date.parse("2031-03-30T01:00:00Z");
const UNATTENDED = ["round-opened by Ann", "round-closed by the server", "round-published by the server"];

function makeRoundDueIn(ms: number) {
  setTime(DEADLINE - ms);
  return makeOpenRound({ deadline: new Date(DEADLINE).toISOString() });
}

test("the job queued at opening publishes the round at its deadline, once, with two servers running", async () => {
  await Promise.all([startJobs(workersOnly()), startJobs(workersOnly())]);
  const { ann, ben, round } = await makeRoundDueIn(500);
  const { seal } = await rank(ben, round, [2, 0]);
  // By the stopped clock the first job comes early. It must leave the round open and queue another.
  await eventually(
    () => database().$queryRaw`
      SELECT id FROM pgboss.job WHERE state = 'completed' AND data->'payload'->>'roundId' = ${round.id}`,
  ).not.toEqual([]);
  await roundAs("open", ann, round.id);

  setTime(DEADLINE);
  const record = await untilPublished(ann, round.id);
  expect(verifyRecord(record).ok).toBe(true);
  expect(record.ballots[1]?.seal).toBe(seal);
  expect(await movesOf(round.id)).toEqual(UNATTENDED);
});

test("servers that start after the deadline find the round without its job", async () => {
  const { ann, round } = await makeRoundDueIn(3_600_000);
  setTime(DEADLINE + 86_400_000);
  await Promise.all([startJobs(), startJobs(), finishRound({ roundId: round.id })]);
  await untilPublished(ann, round.id);
  expect(await movesOf(round.id)).toEqual(UNATTENDED);
});

test("from the deadline on, a round that is still open takes no ballot and cannot be cancelled", async () => {
  const { ann, ben, round } = await makeRoundDueIn(3_600_000);
  setTime(DEADLINE - 1);
  const { seal } = await rank(ben, round, [1]);
  setTime(DEADLINE);
  await expect(rank(ben, round, [0])).rejects.toMatchObject({ code: "conflict" });
  await expect(cancelRound(ann, round.id)).rejects.toThrow("can no longer be cancelled");

  await closeRound(ann, round.id);
  expect((await roundAs("published", ann, round.id)).record.ballots[1]?.seal).toBe(seal);
});

test("a cancellation that waits for the round until after the deadline is refused", async () => {
  const { ann, round } = await makeRoundDueIn(3_600_000);
  const [cancelling] = await database().$transaction(async (transaction) => {
    await holdRound(transaction, round.id);
    const refusal = cancelRound(ann, round.id).catch((error) => error);
    await untilWaitingForLock(1);
    setTime(DEADLINE);
    return [refusal];
  });
  expect(await cancelling).toMatchObject({ message: expect.stringContaining("can no longer be cancelled") });
});

test("the deadline does nothing to a round that was closed early or cancelled", async () => {
  const [early, cancelled] = [await makeRoundDueIn(3_600_000), await makeRoundDueIn(3_600_000)];
  await closeRound(early.ann, early.round.id);
  await cancelRound(cancelled.ann, cancelled.round.id);
  setTime(DEADLINE);
  for (const { round } of [early, cancelled]) await finishRound({ roundId: round.id });

  expect(await movesOf(early.round.id)).toEqual(UNATTENDED.with(1, "round-closed by Ann"));
  expect(await movesOf(cancelled.round.id)).toEqual(["round-opened by Ann", "round-cancelled by Ann"]);
});

test("a close whose draw never came is finished by the job that it queued", async () => {
  const { ann, round } = await makeOpenRound();
  await database().$transaction(async (transaction) =>
    freezeBallots(transaction, await holdRound(transaction, round.id), round.terms, "Ann"),
  );
  await database()
    .$executeRaw`UPDATE pgboss.job SET start_after = now() WHERE data->'payload'->>'roundId' = ${round.id}`;
  await startJobs(workersOnly());
  expect(verifyRecord(await untilPublished(ann, round.id)).ok).toBe(true);
});
