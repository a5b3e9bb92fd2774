import { expect, test } from "vitest";
import { database } from "../../lib/platform/database.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { holdRound, moveRound } from "../../lib/rounds/moves.ts";
import { untilWaitingForLock, useTestDatabase } from "../support/database.ts";
import { CHORES, makeOpenRound, openEverything, rank, roundAs } from "../support/rounds.ts";

useTestDatabase();

test("simultaneous closes publish one result", async () => {
  const { ann, round } = await makeOpenRound();
  await Promise.all(Array.from({ length: 6 }, () => closeRound(ann, round.id)));

  expect((await roundAs("published", ann, round.id)).record.sequence).toBe(1);
  expect(await database().assignment.count({ where: { roundId: round.id } })).toBe(CHORES.length);
  const moves = await database().activity.findMany({ where: { roundId: round.id } });
  expect(moves.map(({ kind }) => kind).sort()).toEqual(["round-closed", "round-opened", "round-published"]);
});

test("a ballot that arrives while the close is committing is refused", async () => {
  const { ben, round } = await makeOpenRound();
  let ballot: Promise<unknown> = Promise.resolve();
  await database().$transaction(async (transaction) => {
    await moveRound(transaction, await holdRound(transaction, round.id), "closed", { closedAt: new Date() });
    ballot = rank(ben, round, [0]).catch((error) => error);
    await untilWaitingForLock(1);
  });
  expect(await ballot).toMatchObject({ code: "conflict" });
  expect(await database().ballot.count({ where: { roundId: round.id } })).toBe(0);
});

test("a close waits for a ballot that is being stored, and counts it", async () => {
  const { ann, ben, round } = await makeOpenRound();
  await rank(ben, round, [1]);
  const [ballot, close] = await database().$transaction(async (transaction) => {
    // Holding Ben's row stalls his next ballot after it has seen the round open.
    await transaction.$executeRaw`SELECT FROM "Ballot" WHERE "roundId" = ${round.id}::uuid FOR UPDATE`;
    const stalled = rank(ben, round, [0]);
    await untilWaitingForLock(1);
    const closing = closeRound(ann, round.id);
    await untilWaitingForLock(2);
    return [stalled, closing] as const;
  });
  await close;
  expect((await roundAs("published", ann, round.id)).record.ballots[1]?.seal).toBe((await ballot).seal);
});

test("in a stream of ballots, the last one acknowledged is the one in the record", async () => {
  const { ann, people, round } = await makeOpenRound();
  const acknowledged: string[] = [];
  const streams = people.map(async ({ actor }, position) => {
    for (;;) acknowledged[position] = (await rank(actor, round, [position])).seal;
  });
  const ended = Promise.allSettled(streams);
  await expect.poll(() => acknowledged.filter(Boolean).length, { timeout: 30_000 }).toBe(3);
  await closeRound(ann, round.id);

  expect(await ended).toMatchObject(Array(3).fill({ reason: { code: "conflict" } }));
  const { record } = await roundAs("published", ann, round.id);
  expect(record.ballots.map((ballot) => ballot?.seal)).toEqual(acknowledged);
});

test("rounds that end at once still form one chain", async () => {
  const { ann, groupId, round } = await makeOpenRound();
  const others = await Promise.all([1, 2, 3].map(() => openEverything(ann, groupId)));
  await Promise.all([cancelRound(ann, round.id), ...others.map(({ id }) => closeRound(ann, id))]);

  const rows = await database().round.findMany({ where: { groupId }, orderBy: { sequence: "asc" } });
  const records = rows.map((row) => JSON.parse(row.record ?? ""));
  expect(records.map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4]);
  expect(records.slice(1).map(({ previous }) => previous)).toEqual(
    records.slice(0, -1).map(({ fingerprint }) => fingerprint),
  );
});
