import { expect, onTestFinished, test, vi } from "vitest";
import { beaconTime, QUICKNET } from "../../lib/audit/quicknet.ts";
import { verifyRecord } from "../../lib/audit/verify/verify.ts";
import { database } from "../../lib/platform/database.ts";
import { log } from "../../lib/platform/log.ts";
import { awaitBeacon, nextTry } from "../../lib/rounds/drawing/await-beacon.ts";
import { closeRound } from "../../lib/rounds/drawing/close-round.ts";
import { finishRound } from "../../lib/rounds/drawing/finish-round.ts";
import { cancelRound } from "../../lib/rounds/end-round.ts";
import { sweepRounds } from "../../lib/rounds/jobs.ts";
import { useTestDatabase } from "../support/database.ts";
import { eventually, movesOf, setTime, startJobs, untilPublished, workersOnly } from "../support/jobs.ts";
import { type Answer, honest, makeBeaconRound, SIGNATURES, startRelay, useRelays } from "../support/relay.ts";
import { rank, roundAs } from "../support/rounds.ts";

useTestDatabase();
// Relays misbehave on purpose below.
log.level = "error";

const tryOnce = (roundId: string) => awaitBeacon({ roundId }, new AbortController().signal);
const sending =
  (round: number, signature: string): Answer =>
  (response) =>
    response.end(JSON.stringify({ round, signature }));

test.each([123, 1000])("a round bound to beacon %i waits for it, and its record verifies", async (number) => {
  const relay = await startRelay();
  useRelays(relay);
  const { ann, ben, round, deadline } = await makeBeaconRound(number);
  await rank(ben, round, [3, 1]);
  setTime(deadline - 1);
  await expect(closeRound(ann, round.id)).rejects.toThrow("cannot close before its deadline");

  setTime(deadline);
  await expect(cancelRound(ann, round.id)).rejects.toThrow("can no longer be cancelled");
  await closeRound(ann, round.id);
  await finishRound({ roundId: round.id });
  await tryOnce(round.id);
  await roundAs("closed", ann, round.id);
  expect(relay.asked).toEqual([]);

  setTime(beaconTime(number));
  await startJobs();
  const record = await untilPublished(ben, round.id);
  expect(record.beacon).toEqual({ round: number, signature: SIGNATURES[number] });
  expect(verifyRecord(record).ok).toBe(true);
  expect(relay.asked).toEqual([`/${QUICKNET.chain}/public/${number}`]);
});

test("wrong and forged beacons are logged and ignored, and the next relay is asked", async () => {
  const warn = vi.spyOn(log, "warn");
  onTestFinished(() => warn.mockRestore());
  const liars = await Promise.all(
    [sending(1000, SIGNATURES[1000]), sending(123, SIGNATURES[1000]), sending(123, "ab".repeat(48))].map(
      (answer) => startRelay(answer),
    ),
  );
  useRelays(...liars);
  const { ann, round } = await makeBeaconRound(123);
  setTime(beaconTime(123));
  await finishRound({ roundId: round.id });
  await tryOnce(round.id);
  await roundAs("closed", ann, round.id);
  expect(warn.mock.calls.map(([details]) => details)).toMatchObject(
    [/beacon 1000 instead/, /not drand's/, /not drand's/].map((reason, index) => ({
      relay: liars[index].url,
      reason: expect.stringMatching(reason),
    })),
  );

  useRelays(...liars, await startRelay());
  await Promise.all([tryOnce(round.id), tryOnce(round.id)]);
  expect(verifyRecord((await roundAs("published", ann, round.id)).record).ok).toBe(true);
  expect(await movesOf(round.id)).toHaveLength(3);
});

test("while the relay is down the round waits, and the tries carry on after a restart", async () => {
  const relay = await startRelay((response) => response.writeHead(503).end());
  useRelays(relay);
  const { ann, round } = await makeBeaconRound(1000);
  setTime(beaconTime(1000));
  const first = await startJobs();
  await eventually(() => relay.asked.length).toBeGreaterThanOrEqual(2);
  await first.stop();
  await roundAs("closed", ann, round.id);

  relay.answer = honest;
  await startJobs(workersOnly());
  expect(verifyRecord(await untilPublished(ann, round.id)).ok).toBe(true);
});

test("sweeps and failed tries leave a round one waiting job, however many there were", async () => {
  const { round } = await makeBeaconRound(123);
  setTime(beaconTime(123));
  await finishRound({ roundId: round.id });
  await database().$executeRaw`DELETE FROM pgboss.job`;
  for (let count = 0; count < 3; count++) await sweepRounds().then(() => tryOnce(round.id));
  expect(await database().$queryRaw`SELECT id FROM pgboss.job`).toHaveLength(1);
});

test("the pause between tries doubles up to half a minute, and stays there", () => {
  const due = beaconTime(123);
  const pauses = [];
  for (let at = due; pauses.length < 8; at = nextTry(due, at)) pauses.push((+nextTry(due, at) - +at) / 1_000);
  expect(pauses).toEqual([1, 1, 2, 4, 8, 16, 30, 30]);
});
